import type { Signal } from '@preact/signals';
import { OPERATORS } from '../../language/operators.ts';
import type { Program } from '../../language/program/program.ts';
import { keyOf } from '../../language/spelling.ts';
import { type Composition, walk } from '../../language/tree.ts';
import { BOXES, type Meaning } from '../../language/vocabulary.ts';
import { WORD_BY_NAME, WORDS, type WordName } from '../../language/words/index.ts';
import { PARTS } from '../../parts/index.ts';
import type { Category } from '../../parts/shared/word.ts';
import { t } from '../i18n/translate.ts';
import { categoryOf, type Plugged, waitsUnderMore } from './categories.ts';
import { useShape } from './from-tree.ts';
import { freshName } from './naming.ts';
import { type Drawing, defaultSockets, draw, numberDrawing, Part, type Shape } from './shape.ts';

const MUSIC = ['melody', 'rhythm'] as const;
const PICTURES = ['picture', 'message'] as const;
/** Pictures and messages are offered where and when this word is. */
const SCREEN_WORD = WORD_BY_NAME.shownumber;
const NAMES_ON_A_PAGE = 50;
/** A block with more inputs would take seconds to draw. */
const MOST_INPUTS = 200;

/** What the palette's buttons work on. */
export interface PaletteControls {
  readonly pagesTurned: Signal<number>;
  makeComposition(kind: Composition['kind']): void;
  addLogger(): void;
}

interface PaletteButton {
  readonly label: string;
  readonly makes?: Composition['kind'];
  act(): void;
}

/** A block, a button, or a heading above some. */
export type PaletteEntry = Drawing | PaletteButton | string;

/** These make no sense without a named stack or an array, so they stand under those headings. */
const PLACED_BY_HAND: readonly WordName[] = ['resistancerange', 'output', 'make', 'aget', 'aset'];

function withDefaults(shape: Shape, ...names: string[]): Drawing {
  const fields = Object.fromEntries(names.map((name, index) => [Part.name(index), name]));
  return draw(shape, { inputs: defaultSockets(shape), fields });
}

function word(name: WordName, ...names: string[]): Drawing {
  return withDefaults({ kind: 'word', name: name === 'resistance' ? 'resistancerange' : name }, ...names);
}

function builtIns(category: Category, plugged: Plugged): Drawing[] {
  const operators = OPERATORS.map(({ name }) => withDefaults({ kind: 'operator', name }));
  // A part that has joined comes first, where the child who plugged it in will see it.
  const words = WORDS.filter(
    ({ name, device, wants }) => !PLACED_BY_HAND.includes(name) && !waitsUnderMore(device ?? wants, plugged),
  )
    .toSorted(
      (a, b) =>
        Number(waitsUnderMore(b.device ?? b.wants, [])) - Number(waitsUnderMore(a.device ?? a.wants, [])),
    )
    .map(({ name }) => word(name));
  const all = category === 'numbers' ? [...operators, ...words] : [...words, ...operators];
  return all.filter((drawing) => categoryOf(drawing.extraState) === category);
}

function making(controls: PaletteControls, makes: Composition['kind'], label: string): PaletteButton {
  return { label, makes, act: () => controls.makeComposition(makes) };
}

function musicButtons(controls: PaletteControls): PaletteButton[] {
  return MUSIC.map((kind) => making(controls, kind, t(`music.${kind}.make`)));
}

function pictureButtons(controls: PaletteControls): PaletteButton[] {
  return PICTURES.map((kind) => making(controls, kind, t(`pictures.${kind}.make`)));
}

function recordingButton(controls: PaletteControls): PaletteButton {
  return making(controls, 'recording', t('recordings.make'));
}

function compositionBlocks(
  program: Program,
  controls: PaletteControls,
  kinds: readonly string[],
): PaletteEntry[] {
  const names = [...program.vocabulary.own.values()].flatMap(({ meaning, name }) =>
    meaning.kind === 'composition' && kinds.includes(meaning.composition.kind) ? name.text : [],
  );
  return paged(controls, names, (name) => uses(program, name));
}

function waitingParts(plugged: Plugged, controls: PaletteControls): PaletteEntry[] {
  return PARTS.map(({ kind }) => kind)
    .filter((kind) => waitsUnderMore(kind, plugged))
    .flatMap((kind) => [
      t(`part.${kind}.name`),
      ...WORDS.filter(({ device, wants }) => (device ?? wants) === kind).map(({ name }) => word(name)),
      ...(kind === SCREEN_WORD.device ? pictureButtons(controls) : []),
    ]);
}

function uses({ vocabulary }: Program, ...words: string[]): Drawing[] {
  return words.flatMap((text) => {
    const meaning = vocabulary.meaningOf(keyOf(text));
    const shape = meaning && useShape(text, meaning);
    return shape && shape.parameters.length <= MOST_INPUTS ? [withDefaults(shape)] : [];
  });
}

function ownNames({ vocabulary }: Program, kind: Meaning['kind']): string[] {
  return [...vocabulary.own.values()].flatMap(({ meaning, name }) =>
    meaning.kind === kind ? [name.text] : [],
  );
}

/**
 * One page of the blocks for a program's own names, since thousands would freeze the page. The first page holds the
 * last names, as those are the newest.
 */
function paged<Name>(
  { pagesTurned }: PaletteControls,
  names: readonly Name[],
  blocksFor: (name: Name) => Drawing[],
): PaletteEntry[] {
  const pages = Math.ceil(names.length / NAMES_ON_A_PAGE);
  if (pages <= 1) return names.flatMap(blocksFor);
  const page = pagesTurned.value % pages;
  const end = names.length - page * NAMES_ON_A_PAGE;
  const turn: PaletteButton = {
    label: t('text.otherNames', { page: page + 1, pages }),
    act: () => pagesTurned.value++,
  };
  return [turn, ...names.slice(Math.max(0, end - NAMES_ON_A_PAGE), end).flatMap(blocksFor)];
}

function myBlocks(program: Program, controls: PaletteControls): PaletteEntry[] {
  const stacks = program.items.flatMap((item) => {
    if (item.kind !== 'procedure') return [];
    const locals = new Set(item.parameters.map(({ text }) => text));
    walk(item, (node) => {
      if (node.kind === 'let') for (const { name } of node.bindings) locals.add(name.text);
    });
    return [
      { name: item.name.text, isLocal: false },
      ...[...locals].map((name) => ({ name, isLocal: true })),
    ];
  });
  const variables = new Set([...ownNames(program, 'variable'), ...BOXES]);
  return [
    t('blocks.headings.nameAStack'),
    withDefaults({ kind: 'procedure', inputs: 0 }, freshName(program, t('blocks.fresh.stack'), 'stack')),
    ...paged(controls, stacks, ({ name, isLocal }) =>
      isLocal ? [draw({ kind: 'local', name })] : uses(program, name),
    ),
    t('blocks.headings.makeAVariable'),
    withDefaults(
      { kind: 'declaration', keyword: 'global', count: 1 },
      freshName(program, t('blocks.fresh.variable'), 'variable'),
    ),
    ...paged(controls, [...variables], (name) => uses(program, `storein${name}`, name)),
    ...paged(controls, ownNames(program, 'constant'), (name) => uses(program, name)),
  ];
}

function columnBlocks(program: Program, controls: PaletteControls): PaletteEntry[] {
  return [
    t('blocks.headings.columns'),
    { label: t('blocks.logger.short'), act: () => controls.addLogger() },
    withDefaults(
      { kind: 'declaration', keyword: 'columns', count: 1 },
      freshName(program, t('blocks.fresh.column'), 'column'),
    ),
    ...paged(controls, ownNames(program, 'column'), (name) => uses(program, name)),
  ];
}

function textOnlyBlocks(program: Program): PaletteEntry[] {
  const [array = t('blocks.fresh.array')] = ownNames(program, 'array');
  const declaration = (keyword: 'array' | 'constants', name: string, value: number): Drawing =>
    draw(
      { kind: 'declaration', keyword, count: 1 },
      { fields: { [Part.name()]: freshName(program, name, 'stack'), [Part.value()]: String(value) } },
    );
  return [
    t('blocks.headings.procedures'),
    word('output'),
    withDefaults({ kind: 'let' }, t('blocks.fresh.local')),
    word('make', t('blocks.fresh.local')),
    t('blocks.headings.lists'),
    declaration('array', t('blocks.fresh.array'), 8),
    word('aset', array),
    word('aget', array),
    declaration('constants', t('blocks.fresh.constant'), 30),
  ];
}

/** A block whose word the program has taken for itself would mean that instead, so a line says why it is not there. */
export function unlessTaken(entry: PaletteEntry, { vocabulary }: Program): PaletteEntry {
  const shape = typeof entry === 'object' && 'type' in entry ? entry.extraState : undefined;
  const word = shape?.kind === 'word' ? shape.name : shape?.kind === 'declaration' ? shape.keyword : '';
  return vocabulary.own.has(word) ? t('blocks.headings.ownName', { word }) : entry;
}

export function paletteOf(
  category: Category,
  program: Program,
  controls: PaletteControls,
  plugged: Plugged = [],
): PaletteEntry[] {
  switch (category) {
    case 'mine': {
      const pictures = compositionBlocks(program, controls, PICTURES);
      const hasPictures = pictures.length > 0 || !waitsUnderMore(SCREEN_WORD.device, plugged);
      const recordings = compositionBlocks(program, controls, ['recording']);
      return [
        ...(recordings.length > 0
          ? [t('blocks.headings.recordings'), recordingButton(controls), ...recordings]
          : []),
        ...(hasPictures ? [t('blocks.headings.pictures'), ...pictureButtons(controls), ...pictures] : []),
        ...myBlocks(program, controls),
      ];
    }
    case SCREEN_WORD.category:
      return [
        ...builtIns(category, plugged),
        ...(waitsUnderMore(SCREEN_WORD.device, plugged) ? [] : pictureButtons(controls)),
      ];
    case 'numbers':
      return [numberDrawing('0'), ...builtIns(category, plugged)];
    case 'sound':
      return [
        ...builtIns(category, plugged),
        ...musicButtons(controls),
        ...compositionBlocks(program, controls, MUSIC),
        recordingButton(controls),
      ];
    case 'more':
      return [
        ...builtIns(category, plugged),
        draw(
          { kind: 'comment', trailing: false, opening: '; ' },
          { fields: { [Part.value()]: t('blocks.fresh.comment') } },
        ),
        ...columnBlocks(program, controls),
        ...waitingParts(plugged, controls),
        ...textOnlyBlocks(program),
      ];
    default:
      return builtIns(category, plugged);
  }
}
