// The blocks and parts that a step asks pupils to use.
import type { Invention } from '../../../../invention/invention.ts';
import { devicesOf, whatIsAt } from '../../../../language/body.ts';
import { DEVICE_KINDS, type DeviceKind } from '../../../../language/kit.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { walk } from '../../../../language/tree.ts';
import { WORDS } from '../../../../language/words/index.ts';
import { useShape } from '../../../blocks/from-tree.ts';
import { nameOfShape } from '../card/trimming.ts';
import type { Lesson, Place, Step } from '../format/lesson.ts';
import { BLOCK_NAMES, blockNameOf } from '../format/trim.ts';

export interface Needs {
  readonly palette: readonly string[];
  readonly tray: readonly DeviceKind[];
}

export function blocksIn(source: string): string[] {
  const { items, vocabulary } = parseProgram(source);
  const names = new Set<string>();
  for (const item of items)
    walk(item, (node) => {
      if (node.kind === 'chain') for (const { operator } of node.links) names.add(operator.name);
      else if (node.kind === 'procedure') names.add('name');
      else if (node.kind === 'call') {
        const meaning = vocabulary.meaningOf(node.name.key);
        const own = meaning && useShape(node.name.text, meaning);
        names.add(own ? nameOfShape(own) : blockNameOf(vocabulary.builtInWord(node.name.key)?.name ?? ''));
      }
      // Numbers are typed into their slots, and comments do nothing.
      else if (node.kind !== 'number' && node.kind !== 'comment') names.add(node.kind);
    });
  return BLOCK_NAMES.filter((name) => names.has(name));
}

function partsFor(blocks: readonly string[]): DeviceKind[] {
  return WORDS.flatMap(({ name, device }) => (device && blocks.includes(name) ? (device as DeviceKind) : []));
}

function blockAt(place: Place): string[] {
  if (place.kind === 'block') return [blockNameOf(place.word)];
  return place.kind === 'button' && ['melody', 'rhythm'].includes(place.button) ? [place.button] : [];
}

/** Without what pupils start with. */
export function needsOf({ start, invention }: Lesson, { blocks, places, challenge }: Step): Needs {
  const given = start.flatMap(({ source }) => blocksIn(source));
  const used = [blocks, ...(challenge?.answers ?? [])].flatMap(blocksIn);
  const palette = [...used.filter((name) => !given.includes(name)), ...places.flatMap(blockAt)];

  const plugged = start.flatMap(devicesOf).map(({ kind }) => kind);
  const onTable = [
    ...partsFor(used),
    ...places.flatMap((place) => (place.kind === 'part' ? place.device : [])),
  ];
  const countOn = (mat: Invention | undefined, kind: DeviceKind): number =>
    mat?.parts.filter(
      ({ cricket, port }) => whatIsAt(start.find(({ name }) => name === cricket) ?? start[0], port) === kind,
    ).length ?? 0;
  const tray = DEVICE_KINDS.filter(
    (kind) =>
      (onTable.includes(kind) && !plugged.includes(kind)) ||
      countOn(challenge?.built, kind) > countOn(invention, kind) ||
      places.some((place) => place.kind === 'build' && place.tool === `part-${kind}`),
  );
  return { palette: [...new Set(palette)], tray };
}

/** What a step needs, and the lesson has trimmed away. */
export function lacksOf(lesson: Lesson, step: Step): Needs {
  const { palette, tray } = needsOf(lesson, step);
  return {
    palette: palette.filter((name) => lesson.palette?.includes(name) === false),
    tray: tray.filter((kind) => lesson.tray?.includes(kind) === false),
  };
}
