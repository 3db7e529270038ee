import { signal } from '@preact/signals';
import { type Block, type Connection, registry, serialization, Workspace } from 'blockly/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damagedProgram, FUZZING, validProgram, wordSalad } from '../../../test/support/arbitraries.ts';
import { NEW_NAMES, programsThatOwn } from '../../../test/support/new-names.ts';
import { commentsOf, run } from '../../../test/support/programs.ts';
import { parseProgram } from '../../language/program/program.ts';
import { blockingErrors } from '../../language/program/reach.ts';
import { english } from '../../messages/english.ts';
import { CATEGORIES } from '../../parts/shared/word.ts';
import { carryPositions } from '../../project/carry-positions.ts';
import { speak } from '../i18n/translate.ts';
import { defineBlock } from './block.ts';
import { ShapeChecker } from './dragging.ts';
import { paletteOf } from './palette.ts';
import { type Drawing, draw, shapeOf } from './shape.ts';
import { type Layout, Sync } from './sync.ts';
import { textOfBlocks } from './to-tree.ts';

speak('en', english);

defineBlock();
registry.register(registry.Type.CONNECTION_CHECKER, registry.DEFAULT, ShapeChecker, true);

const RUNS = { ...FUZZING, numRuns: FUZZING.numRuns / 4 };
const LINE_ENDS = fc.constantFrom('\n', '\r\n', '\r');
const anyText = fc
  .tuple(fc.oneof(validProgram, damagedProgram, wordSalad, fc.string({ unit: 'binary' })), LINE_ENDS)
  .map(([text, lineEnd]) => text.replaceAll('\n', lineEnd));

/** Blocks for a text, with no screen. */
function show(source: string, positions?: Layout['positions']) {
  const workspace = new Workspace();
  const sync = new Sync(workspace);
  const program = parseProgram(source);
  sync.load(program, positions ?? program.items.map((_, index) => ({ x: index, y: index * 100 })));
  return { workspace, sync, program, tops: workspace.getTopBlocks(false) };
}

function add(workspace: Workspace, drawing: Drawing): Block {
  return serialization.blocks.append(drawing, workspace);
}

/** Changes a stack without changing what it does. */
function putSpacerIn(top: Block): void {
  const spacer = add(top.workspace, draw({ kind: 'word', name: 'spacer' }));
  if (top.nextConnection && spacer.previousConnection) top.nextConnection.connect(spacer.previousConnection);
  else spacer.dispose();
}

const traceOf = (text: string) => run(`${text}\n;; for 0.3\n;; at 0.1 touch 1`).trace;

test('any text becomes blocks and comes back the same, byte for byte', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(show(text).sync.read().source).toBe(text);
    }),
    FUZZING,
  );
});

test.each(NEW_NAMES)("a program's own %s has the blocks that any other name has", (name) => {
  const blocksOf = (text: string): string =>
    JSON.stringify(show(text).tops.map((top) => [textOfBlocks(top), top.getDescendants(true).map(shapeOf)]));
  expect(programsThatOwn(name).map(blocksOf)).toEqual(
    programsThatOwn('zebra').map((text) => blocksOf(text).replaceAll('zebra', name)),
  );
});

test('every construct has a block, and the blocks alone hold the whole meaning and every comment', () => {
  fc.assert(
    fc.property(validProgram, (text) => {
      const { workspace, program, sync } = show(text);
      expect(workspace.getAllBlocks().map((block) => shapeOf(block).kind)).not.toContain('text');
      const printed = program.items
        .map((item) => {
          const top = sync.topOf(item);
          return top ? textOfBlocks(top) : text.slice(item.span.start, item.span.end);
        })
        .join('\n\n');
      expect(parseProgram(printed).diagnostics).toEqual([]);
      expect(commentsOf(printed)).toEqual(commentsOf(text));
      expect(traceOf(printed)).toEqual(traceOf(text));
    }),
    RUNS,
  );
});

test('an edit in blocks reprints the stack that it touched, and no other', () => {
  fc.assert(
    fc.property(anyText, fc.nat(), (text, pick) => {
      const { sync, program, tops } = show(text);
      const top = tops[pick % tops.length];
      const item = top && sync.itemOf(top);
      fc.pre(!!item && !!top.nextConnection && blockingErrors(item, program).length === 0);
      putSpacerIn(top as Block);
      const { source } = sync.read();
      expect(source).toContain('spacer');
      expect(source.startsWith(text.slice(0, item?.span.start).trimEnd())).toBe(true);
      expect(source.endsWith(text.slice(item?.span.end).trimStart())).toBe(true);
      expect(commentsOf(source)).toEqual(commentsOf(text));
    }),
    RUNS,
  );
});

test('a touched stack keeps the spelling of its names and numbers', () => {
  const { sync, tops } = show('TO Żółw :N ;why\r\nStoreInBox1 :n!=$FF Stop END\r\n\r\n\r\nżÓŁW   1');
  putSpacerIn(tops[0] as Block);
  expect(sync.read().source).toBe(
    'to Żółw :N\r\n  spacer ;why\r\n  StoreInBox1 :n != $FF\r\n  Stop\r\nend\r\n\r\n\r\nżÓŁW   1',
  );
});

test('blocks come back from text as they were and where they were, unfinished and loose ones too', () => {
  const known = parseProgram('to glow :n output :n end melody tune [c5] global [x] array [scores 2]');
  const palette = CATEGORIES.flatMap((category) =>
    paletteOf(category, known, { pagesTurned: signal(0) }),
  ).filter((entry): entry is Drawing => typeof entry === 'object' && 'type' in entry);
  const point = fc.record({ x: fc.integer({ min: -999, max: 999 }), y: fc.integer({ min: -999, max: 999 }) });
  const moves = fc.array(fc.tuple(fc.constantFrom(...palette), point, fc.nat()), {
    maxLength: 12,
    size: 'max',
  });
  const picture = (workspace: Workspace) =>
    workspace
      .getTopBlocks(false)
      .map((top) => [
        shapeOf(top).kind,
        textOfBlocks(top),
        `${top.getRelativeToSurfaceXY().x} ${top.getRelativeToSurfaceXY().y}`,
      ])
      .sort();

  fc.assert(
    fc.property(moves, (drops) => {
      const { workspace, sync } = show(known.source);
      for (const [drawing, position, pick] of drops) {
        const sockets = workspace
          .getAllBlocks()
          .flatMap((block) => [block.nextConnection, ...block.inputList.map((input) => input.connection)]);
        const block = add(workspace, { ...drawing, ...position });
        const plug = block.outputConnection ?? block.previousConnection;
        const free = sockets.filter(
          (socket) => socket && (!socket.targetBlock() || socket.targetBlock()?.isShadow()),
        );
        const socket = free[pick % (free.length + 1)];
        if (plug && socket && `${socket.getCheck()}` === `${plug.getCheck()}`) socket.connect(plug);
        sync.read();
      }
      const { source, positions } = sync.read();
      expect(picture(show(source, positions).workspace)).toEqual(picture(workspace));
    }),
    RUNS,
  );
});

test('after an edit in text, untouched stacks are the same blocks in the same places', () => {
  fc.assert(
    fc.property(validProgram, fc.nat(), (text, pick) => {
      const { sync, program, tops } = show(text);
      const { positions } = sync.read();
      const before = tops.map((top) => top.getRelativeToSurfaceXY());
      const at = program.items[pick % program.items.length]?.span.start;
      const edited = parseProgram(`${text.slice(0, at)}\n\nbeamir 1\n\n${text.slice(at)}`);
      const unplaced = sync.load(edited, carryPositions(program, positions, edited));
      expect(unplaced.map(textOfBlocks)).toEqual(['beamir 1']);
      expect(tops.filter((top) => top.isDeadOrDying())).toEqual([]);
      expect(tops.map((top) => top.getRelativeToSurfaceXY())).toEqual(before);
    }),
    RUNS,
  );
});

test('a stack that is edited in text, or moved in it, keeps its place', () => {
  const before = parseProgram('chirp\n\nto go end\n\nwait 1');
  const [a, b, c] = [1, 2, 3].map((x) => ({ x, y: 0 }));
  const carried = (text: string) =>
    carryPositions(before, [a ?? null, b ?? null, c ?? null], parseProgram(text));
  expect(carried('chirp chirp\n\nto go end\n\nwait 1\n\nreverse')).toEqual([a, b, c, null]);
  expect(carried('to go chirp end\n\nwait 1\n\nchirp')).toEqual([b, c, a]);
});

test.each([
  ['forever [chirp\n\nwait 1', ['text', 'word']],
  ['to go\n  chirp\n\nwait 1', ['text', 'word']],
  ['chirp\n\n]\n\nwait 1.5', ['word', 'text', 'text']],
  ['if touch? then [chirp]', ['text']],
  ['['.repeat(101), ['text']],
])('the broken part of %j is one text block, and outlasts edits around it', (text, kinds) => {
  const { workspace, sync, program, tops } = show(text);
  expect(tops.map((top) => shapeOf(top).kind)).toEqual(kinds);
  expect(program.items.map((item) => (blockingErrors(item, program).length > 0 ? 'text' : 'word'))).toEqual(
    kinds,
  );
  add(workspace, draw({ kind: 'word', name: 'lightoff' }));
  expect(sync.read().source).toBe(`${text}\n\nlightoff\n`);
});

test('a huge stack stays as text, and a huge program is drawn only in part, with nothing lost', () => {
  expect(show('chirp\n'.repeat(20_000)).tops.map((top) => shapeOf(top).kind)).toEqual(['text']);
  const text = `${'chirp '.repeat(50)}\n\n`.repeat(120);
  const { sync, tops } = show(text);
  expect([tops.length, sync.isPartial]).toEqual([100, true]);
  tops[0]?.dispose();
  expect(sync.read().source.match(/chirp/g)).toHaveLength(119 * 50);
});

test('a stack that is given a new top block keeps its place in the text', () => {
  const { workspace, sync, tops } = show('chirp\n\nwait 1');
  add(workspace, draw({ kind: 'word', name: 'reverse' })).nextConnection?.connect(
    tops[0]?.previousConnection as Connection,
  );
  expect(sync.read().source).toBe('reverse\nchirp\n\nwait 1');
});

test('a loose reporter keeps its comment when it is put into a stack', () => {
  const { sync, tops } = show('wait 1\n\n; why\ntimer');
  tops[0]?.inputList[0]?.connection?.connect(tops[1]?.outputConnection as Connection);
  expect(sync.read().source).toBe('; why\nwait timer\n');
});
