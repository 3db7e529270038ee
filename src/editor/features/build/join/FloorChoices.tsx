import { ArrowDownToDot, Disc3, RefreshCw, Sun } from 'lucide-preact';
import type { JSX } from 'preact';
import type { PlacedPart } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { pieceNamed } from '../edits/things.ts';
import { isWheel } from '../edits/wheels.ts';
import { kindOf } from '../parts/devices.ts';
import { makeWheel } from '../parts/fitting.ts';
import { putPart, withPart } from '../parts/placing.ts';
import { useBuilder } from '../state/builder.ts';

/** A motor is a wheel or turns a piece, and a light sensor looks down or around. */
export function FloorChoices({ part, index }: { part: PlacedPart; index: number }): JSX.Element | null {
  const builder = useBuilder();
  const invention = builder.invention.value;
  const kind = kindOf(builder.studio.project.crickets.value, part);
  const isFromAbove = invention.view === 'top';
  if (kind === 'lightsensor' && (isFromAbove || part.looks))
    return (
      <>
        {(['down', undefined] as const).map((looks) => (
          <Button
            key={looks ?? 'around'}
            class="tool"
            icon={looks ? ArrowDownToDot : Sun}
            label={t(`floor.looks.${looks ?? 'around'}`)}
            aria-pressed={part.looks === looks}
            onClick={() =>
              part.looks === looks || builder.edit((now) => withPart(now, index, { ...part, looks }))
            }
          />
        ))}
      </>
    );
  const piece = pieceNamed(invention, part.turns ?? part.on);
  if (isWheel(part)) {
    const motor = { ...part, wheel: undefined, angle: undefined, turns: piece?.name };
    const turn = (): boolean => builder.edit((now) => putPart(now, index, motor, 'shaft', part, 0));
    return <Button class="tool" icon={RefreshCw} label={t('floor.wheel.toShaft')} onClick={turn} />;
  }
  if (kind !== 'motor' || !isFromAbove) return null;
  const roll = (): boolean => builder.edit((now) => makeWheel(now, index, part, piece));
  return <Button class="tool" icon={Disc3} label={t('floor.wheel.make')} onClick={roll} />;
}
