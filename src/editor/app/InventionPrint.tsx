// Fetched when the print window first opens.
import type { JSX } from 'preact';
import { PrintedWiring } from '../features/board/wiring/PrintedWiring.tsx';
import { withTeeth } from '../features/build/join/rules/gears.ts';
import { gearOutlineOf } from '../features/build/paper/teeth.ts';
import { Face, Whole } from '../features/build/scene/printed.tsx';
import { PrintChoices } from '../features/print/PrintChoices.tsx';
import { useStudio } from '../studio/context.ts';

const ARTISTS = { Face, Whole, Wiring: PrintedWiring, withTeeth, gearOutlineOf };

export function InventionPrint(): JSX.Element | null {
  const invention = useStudio().project.invention.value;
  return invention ? <PrintChoices invention={invention} artists={ARTISTS} /> : null;
}
