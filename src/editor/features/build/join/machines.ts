// Putting a ready machine into an invention, and giving its motor something to do.
import { type Invention, type Joint, matSizeOf, type Spot } from '../../../../invention/invention.ts';
import { MACHINES, type MachineName } from '../../../../invention/machines/index.ts';
import { devicesNamedIn } from '../../../../language/devices-named.ts';
import { PORTS, type Port } from '../../../../language/kit.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { withTag } from '../../../../language/words/index.ts';
import { carryPositions } from '../../../../project/carry-positions.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { stacksToRun } from '../../../../project/stacks-to-run.ts';
import { type NameIn, t } from '../../../i18n/translate.ts';
import { boundsOfAll, middleOf } from '../edits/attached.ts';
import { freshName, renamePiece } from '../edits/pieces.ts';
import { tidy } from '../edits/reshape.ts';
import type { Unplaced } from '../parts/placing.ts';
import { withTeeth } from './rules/gears.ts';

/** Slow enough to see how a machine works, and to leave room for faster. */
const POWER = 40;
/** In millimetres, the furthest that a machine reaches out from how it starts. */
const SWING = 36;

/** In the child's language, and unlike any that the invention has. */
function renamed(machine: Invention, invention: Invention): Invention {
  // A space is in no real name, so none of these can be taken already.
  let after = machine.pieces.reduce((so, { name }) => renamePiece(so, name, ` ${name}`), machine);
  for (const { name } of machine.pieces) {
    const both = { ...invention, pieces: [...invention.pieces, ...after.pieces] };
    const wished = t(`build.machines.names.${name as NameIn<'build.machines.names'>}`);
    after = renamePiece(after, ` ${name}`, freshName(both, wished));
  }
  return after;
}

/** How far a machine has to go for its middle to be at a spot. It keeps the room that it needs to move in. */
function shiftTo(machine: Invention, invention: Invention, spot: Spot): Spot {
  const bounds = boundsOfAll(machine.pieces);
  const middle = middleOf(bounds);
  const [width, height] = matSizeOf(invention);
  // What stands on the ground may stay there.
  const room = Math.min(SWING, bounds.bottom);
  const within = (low: number, wished: number, high: number): number =>
    Math.round(Math.max(low, Math.min(wished, high)));
  return {
    x: within(SWING - bounds.left, spot.x - middle.x, width - SWING - bounds.right),
    y: within(room - bounds.bottom, spot.y - middle.y, height - SWING - bounds.top),
  };
}

export function addMachine(invention: Invention, name: MachineName, spot: Spot, motor?: Unplaced): Invention {
  const machine = renamed(MACHINES[name], invention);
  const { joints, parts } = machine;
  const shift = shiftTo(machine, invention, spot);
  const moved = <Thing extends Spot>(thing: Thing): Thing => ({
    ...thing,
    x: tidy(thing.x + shift.x),
    y: tidy(thing.y + shift.y),
  });
  return {
    ...invention,
    pieces: [...invention.pieces, ...withTeeth(machine).map(moved)],
    joints: [
      ...invention.joints,
      ...joints.map((joint): Joint => (joint.type === 'pin' ? moved(joint) : joint)),
    ],
    parts: [...invention.parts, ...(motor ? parts.map((part) => ({ ...moved(part), ...motor })) : [])],
  };
}

export interface MotorStart {
  /** It has no stack to run, so this is a new one. Otherwise the blocks go on top of the one that it runs. */
  readonly isNewStack: boolean;
  readonly change: Pick<CricketSetup, 'source' | 'positions'>;
}

/** The blocks that would make a motor turn at Try it, unless the program drives it already. */
export function startFor(
  { source, positions, ports, wands }: CricketSetup,
  port: Port,
): MotorStart | undefined {
  const program = parseProgram(source);
  const { first, second } = stacksToRun(program, wands);
  const runs = [first, second].flatMap((item) => item ?? []);
  const callable = runs.length > 0 ? program.items.filter(({ kind }) => kind === 'procedure') : [];
  const needs = devicesNamedIn([...runs, ...callable], program.vocabulary);
  if (needs.some((need) => need.device === 'motor' && (need.port ?? port) === port)) return undefined;

  const tag = PORTS.some((other) => other !== port && ports[other] === 'motor') ? port : undefined;
  const blocks = `${withTag('setpower', tag)} ${POWER}\n${withTag('motoron', tag)}\n`;
  const [stack] = runs;
  const top = stack && 'body' in stack ? stack.body[0]?.span.start : undefined;
  const after =
    top === undefined
      ? `${source.trimEnd()}\n\n${blocks}`.trimStart()
      : source.slice(0, top) + blocks + source.slice(top);
  return {
    isNewStack: top === undefined,
    change: { source: after, positions: carryPositions(program, positions, parseProgram(after)) },
  };
}
