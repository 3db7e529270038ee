import { type Block, Events, serialization, utils, type Workspace } from 'blockly/core';
import { type Program, parseProgram } from '../../language/program/program.ts';
import { rewrite } from '../../language/rewrite.ts';
import type { Span } from '../../language/span.ts';
import type { Item } from '../../language/tree.ts';
import type { CricketSetup, Place, Point } from '../../project/project.ts';
import { languageCode } from '../i18n/translate.ts';
import { along } from './direction.ts';
import { drawItem } from './from-tree.ts';
import { Locator, pairUp } from './locate.ts';
import { fitUses, makeNamesUnique } from './naming.ts';
import { type Drawing, shapeOf } from './shape.ts';
import { textOfBlocks } from './to-tree.ts';

export type Layout = Pick<CricketSetup, 'source' | 'positions'>;

/** One stack, and its part of the text. */
interface Entry {
  /** Absent for a melody or rhythm, which has text but no place on the workspace. */
  readonly block: Block | undefined;
  readonly span: Span;
  /** What the blocks printed when they last matched the text. While they still do, it is kept as it was typed. */
  readonly printed: string;
}

/** Drawing more would hold the page up for minutes. */
const MOST_BLOCKS = 5000;
/** A stack costs as much to draw and to place as this many blocks, however short it is. */
const LEAST_FOR_A_STACK = 5;
const ORIGIN: Point = { x: 0, y: 0 };

export function positionOf(block: Block): Point {
  const { x, y } = block.getRelativeToSurfaceXY();
  return { x: Math.round(along(block, x)), y: Math.round(y) };
}

function spotOf({ x, y }: Point): string {
  return `${x} ${y}`;
}

function standsAt(block: Block, place: Place | undefined): boolean {
  const { x, y } = positionOf(block);
  return x === place?.x && y === place.y;
}

/** Equal for two drawings that make the same blocks, wherever their text is. */
function lookOf(drawing: Drawing | undefined): string {
  const parts: unknown[] = [];
  for (let part = drawing; part; part = part.next?.block) {
    const inputs = Object.entries(part.inputs ?? {}).map(([name, { block, shadow }]) =>
      [name, lookOf(block ?? shadow)].join('='),
    );
    parts.push(JSON.stringify([part.extraState, part.fields]), ...inputs);
  }
  return `(${parts.join()})`;
}

function countBlocks(drawing: Drawing | undefined): number {
  let count = 0;
  for (let part = drawing; part; part = part.next?.block) {
    count += Object.values(part.inputs ?? {}).reduce((sum, { block }) => sum + countBlocks(block), 1);
  }
  return count;
}

/** Keeps the blocks and the text saying the same, touching only the stacks that differ. */
export class Sync {
  /** The program was too big to draw, so its last stacks have text but no blocks. */
  isPartial = false;
  /** The stacks that the last `load` drew afresh in a place that they had, where they may no longer fit. */
  redrawn: readonly Block[] = [];
  /** The parsed text, as of the last `load` or `read`. */
  parsed: Program = parseProgram('');
  private entries: Entry[] = [];
  private language = languageCode.peek();

  constructor(
    readonly workspace: Workspace,
    private readonly parse = parseProgram,
  ) {}

  /** The page's language has changed since the blocks were drawn, so the next `load` keeps none. */
  get isInOldLanguage(): boolean {
    return this.language !== languageCode.peek();
  }

  /** Makes the blocks show this text. Returns the stacks that had no place, for the caller to put somewhere. */
  load(program: Program, places: readonly Place[]): Block[] {
    const spare = this.isInOldLanguage ? new Map<string, Block[]>() : this.stacksByLook();
    this.language = languageCode.peek();
    let room = MOST_BLOCKS;
    const wanted = program.items.map((item, index) => {
      const drawing = room > 0 ? drawItem(item, program) : undefined;
      if (drawing) room -= Math.max(countBlocks(drawing), LEAST_FOR_A_STACK);
      const place = places[index];
      const twins = spare.get(lookOf(drawing)) ?? [];
      const inPlace = twins.findIndex((twin) => standsAt(twin, place));
      const [kept] = place ? twins.splice(Math.max(0, inPlace), 1) : [];
      return { drawing, place, kept, span: item.span };
    });

    this.isPartial = room <= 0 && wanted.at(-1)?.drawing === undefined;
    Events.disable();
    // Blockly keeps widths only within a stack, and restyles the page for each one that it measures.
    utils.dom.startTextWidthCache();
    try {
      const keep = new Set(wanted.map(({ kept }) => kept));
      const leftovers = this.workspace.getTopBlocks(false).filter((top) => !keep.has(top));
      const donors = new Map(leftovers.map((top) => [spotOf(positionOf(top)), top]));
      for (const { drawing, place, kept } of wanted) if (!kept) inheritIds(drawing, place, donors);
      for (const top of leftovers) top.dispose(false);
      this.entries = wanted.map(({ drawing, place, kept, span }) => {
        const { x, y } = place ?? ORIGIN;
        if (kept && !standsAt(kept, place))
          kept.moveBy(along(kept, x) - kept.getRelativeToSurfaceXY().x, y - kept.getRelativeToSurfaceXY().y);
        const block = kept ?? (drawing && serialization.blocks.append({ ...drawing, x, y }, this.workspace));
        return { block, span, printed: block ? textOfBlocks(block) : '' };
      });
    } finally {
      utils.dom.stopTextWidthCache();
      Events.enable();
    }
    this.parsed = program;
    this.redrawn = this.entries.flatMap(({ block }, index) =>
      block && places[index] && !wanted[index]?.kept ? [block] : [],
    );
    return this.entries.flatMap(({ block }, index) => (block && !places[index] ? [block] : []));
  }

  /** The text and positions of the blocks as they stand. */
  read(): Layout {
    if (this.print() && fitUses(this.workspace, this.parsed.vocabulary)) this.print();
    return { source: this.parsed.source, positions: this.positions() };
  }

  positions(): Place[] {
    return this.parsed.items.map((item) => {
      const top = this.topOf(item);
      return top ? positionOf(top) : null;
    });
  }

  itemOf(top: Block): Item | undefined {
    return this.parsed.items.find((item) => this.topOf(item) === top);
  }

  topOf({ span: { start } }: Item): Block | undefined {
    let [low, high] = [0, this.entries.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.entries[middle]?.span.start ?? 0) <= start) low = middle;
      else high = middle - 1;
    }
    return this.entries[low]?.block;
  }

  /** A locator for these items of the parsed text. */
  locator(items: readonly Item[]): Locator {
    const locator = new Locator(this.workspace);
    for (const item of items) locator.add(drawItem(item, this.parsed), this.topOf(item) ?? null);
    return locator;
  }

  private stacksByLook(): Map<string, Block[]> {
    const stacks = new Map<string, Block[]>();
    const seen = new Set<Block>();
    for (const item of this.parsed.items) {
      const top = this.topOf(item);
      if (!top || top.isDeadOrDying() || seen.has(top)) continue;
      seen.add(top);
      const look = lookOf(drawItem(item, this.parsed));
      if (!stacks.has(look)) stacks.set(look, []);
      stacks.get(look)?.push(top);
    }
    return stacks;
  }

  /** True if the text changed. */
  private print(): boolean {
    const old = this.parsed.source;
    const tops = new Set(this.workspace.getTopBlocks(false).filter((top) => !top.isInsertionMarker()));
    // Stacks keep their order, so that moving a variable's block does not renumber the cells.
    const known = new Set(this.entries.map(({ block }) => block));
    const surviving = this.entries.flatMap((entry) => {
      if (!entry.block) return [entry];
      // A stack that has been given a new top block is still the same stack.
      const top = entry.block.getRootBlock();
      return (top === entry.block || !known.has(top)) && tops.delete(top) ? [{ ...entry, block: top }] : [];
    });
    const stacks: Partial<Entry>[] = [...surviving, ...[...tops].map((block) => ({ block }))];
    const printAll = (): string[] => stacks.map(({ block }) => (block ? textOfBlocks(block) : ''));
    let prints = printAll();
    const isTouched = (index: number): boolean => prints[index] !== stacks[index]?.printed;
    const touched = stacks.flatMap(({ block }, index) => (block && isTouched(index) ? [block] : []));
    if (makeNamesUnique(this.workspace, touched, this.parsed.vocabulary)) prints = printAll();

    const { source, spans } = rewrite(
      old,
      this.entries.map(({ span }) => span),
      stacks.map(({ span }, index) => ({ was: span, text: isTouched(index) ? prints[index] : undefined })),
    );
    this.entries = spans.map((span, index) => ({
      block: stacks[index]?.block,
      span,
      printed: prints[index] ?? '',
    }));
    if (source !== old) this.parsed = this.parse(source);
    return source !== old;
  }
}

/** A stack that is redrawn in the same spot keeps its blocks' ids, so that it is still outlined if it is running. */
function inheritIds(
  drawing: Drawing | undefined,
  place: Place | undefined,
  donors: Map<string, Block>,
): void {
  const donor = place && donors.get(spotOf(place));
  if (!donor) return;
  donors.delete(spotOf(place));
  pairUp(drawing, donor, (part, block) => {
    if (shapeOf(block).kind === part.extraState.kind) part.id = block.id;
  });
}
