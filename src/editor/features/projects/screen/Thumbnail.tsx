import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Invention } from '../../../../invention/invention.ts';
import { PORTS } from '../../../../language/kit.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { CATEGORY_COLOURS, categoryOf } from '../../../blocks/categories.ts';
import { drawItem } from '../../../blocks/from-tree.ts';
import { type Drawing, Part } from '../../../blocks/shape.ts';
import { t } from '../../../i18n/translate.ts';
import { DevicePicture } from '../../../parts/DevicePicture.tsx';
import { labelOf } from '../../../studio/labels.ts';
import { Slot } from '../../../studio/slots.tsx';

const MOST_ROWS = 8;
/** A thumbnail shows only the start of a program, so only that much is parsed. */
const MOST_TEXT = 20_000;

interface Row {
  readonly words: string;
  readonly colour: string;
  readonly depth: number;
  readonly startsStack: boolean;
}

function rowsOf(wholeSource: string): Row[] {
  const program = parseProgram(wholeSource.slice(0, MOST_TEXT));
  const rows: Row[] = [];
  const addStack = (top: Drawing | undefined, depth: number): void => {
    for (let block = top; block && rows.length < MOST_ROWS; block = block.next?.block) {
      if (block.extraState.kind === 'comment') continue;
      const [firstLine = ''] = program.source.slice(block.span?.start, block.span?.end).split(/ ?[[\r\n]/, 1);
      const shape = block.extraState;
      const own =
        shape.kind === 'use' && shape.of === 'column' && t('blocks.collectIn', { name: shape.name });
      const labelFor = (word: string, at: number): string =>
        (at === 0 && own) || (labelOf(word)?.parts[0] ?? word);
      const words =
        block.extraState.kind === 'procedure'
          ? `${t('blocks.name')} ${block.fields?.[Part.name()]}`
          : firstLine.replace(/[^\s()]+/g, labelFor);
      rows.push({
        words,
        depth,
        colour: CATEGORY_COLOURS[categoryOf(block.extraState)],
        startsStack: depth === 0 && block === top,
      });
      for (const list of [0, 1]) addStack(block.inputs?.[Part.list(list)]?.block, depth + 1);
    }
  };
  for (const item of program.items.slice(0, MOST_ROWS)) addStack(drawItem(item, program), 0);
  return rows;
}

interface Props {
  readonly setup: CricketSetup;
  /** It shows in place of the blocks. */
  readonly invention?: Invention;
}

/** Drawn from the text, so nothing is stored for it and every earlier version has one. */
export function Thumbnail({ setup: { source, ports, dressing }, invention }: Props): JSX.Element {
  const rows = useMemo(() => rowsOf(source), [source]);
  return (
    <span class="thumbnail" aria-hidden="true">
      {invention ? (
        <span class="thumbnail-invention">
          <Slot name="inventionPicture" invention={invention} />
        </span>
      ) : (
        <span class="thumbnail-blocks">
          {rows.map(({ words, colour, depth, startsStack }, index) => (
            <span
              key={index}
              style={{ background: colour, margin: `${startsStack ? 6 : 1}px 0 0 ${depth * 10}px` }}
              data-words={words}
            />
          ))}
        </span>
      )}
      <span class="thumbnail-devices">
        {PORTS.map(
          (port) => ports[port] && <DevicePicture key={port} kind={ports[port]} costume={dressing[port]} />,
        )}
      </span>
    </span>
  );
}
