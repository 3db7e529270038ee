import { Op, SMALL_NUMBER } from '../compiler/opcodes.ts';
import type { Room } from '../cricket/room.ts';
import type { Gate, Host, Stack } from '../cricket/stack.ts';
import { OPERATORS } from '../language/operators.ts';
import { BOXES } from '../language/vocabulary.ts';
import { WORDS } from '../language/words/index.ts';

/** In milliseconds. */
const BETWEEN_LOOKS = 128;

const STEADY_OPCODES: ReadonlySet<number | undefined> = new Set([
  ...[Op.return, Op.output, Op.call, Op.tailCall, Op.jump, Op.jumpIfFalse, Op.forever, Op.repeat, Op.again],
  ...[Op.waitUntil, Op.number, Op.get, Op.set, Op.getLocal, Op.setLocal, Op.arrayGet, Op.arraySet, Op.tag],
  ...OPERATORS.map(({ opcode }) => opcode),
  ...WORDS.flatMap(({ isSteady, opcode }) => (isSteady ? opcode : [])),
]);

function stateOf({ code, values, top, frames, host, image }: Stack): string {
  const cells = host.hardware.cells.subarray(0, BOXES.length + image.cellCount);
  return `${code.address} ${values.subarray(0, top)} ${JSON.stringify(frames)} ${cells}`;
}

/** What one millisecond began with, and whether it used only steady instructions. */
class Look {
  readonly states = new Map<Stack, string>();
  readonly instructionsBefore = new Map<Host, number>();
  private isSteady = true;

  readonly gate: Gate = (stack) => {
    const { host, code } = stack;
    const opcode = code.bytes[code.address] ?? Op.return;
    this.isSteady &&= opcode >= SMALL_NUMBER || STEADY_OPCODES.has(opcode);
    if (this.isSteady && !this.states.has(stack)) this.states.set(stack, stateOf(stack));
    if (!this.instructionsBefore.has(host)) this.instructionsBefore.set(host, host.instructions);
    return false;
  };

  repeats(earlier: Look): boolean {
    const { states } = this;
    if (!this.isSteady || !earlier.isSteady || states.size !== earlier.states.size) return false;
    return states.size > 0 && [...states].every(([stack, state]) => earlier.states.get(stack) === state);
  }
}

/** Counts the millisecond that has just been run again and again, until something else is due. */
function countRepeats(room: Room, end: number, goesOn: () => boolean, look: Look): void {
  const costs = [...look.instructionsBefore].map(([host, before]) => ({
    host,
    cost: host.instructions - before,
  }));
  for (const stack of look.states.keys()) stack.wakeAt = end;
  const until = Math.min(end, room.nextTime);
  for (; room.now < until && goesOn(); room.now++)
    for (const { host, cost } of costs) host.instructions += cost;
  for (const stack of look.states.keys()) stack.wakeAt = room.now;
}

/**
 * Does just as `room.stepWhile` in a room with no invention, but sooner. Most programs spend their time polling a
 * sensor that does not change. If two milliseconds in a row begin alike and have no event, so will all that follow.
 */
export function stepPastIdling(room: Room, end: number, goesOn: () => boolean, events: () => number): void {
  let isGoing = true;
  const ask = (): boolean => {
    isGoing &&= goesOn();
    return isGoing;
  };
  const lookAtNext = (): Look => {
    const look = new Look();
    room.stepWhile(Math.min(end, room.now + 1), ask, look.gate);
    return look;
  };
  while (isGoing && room.nextTime < end) {
    room.stepWhile(Math.min(end, room.nextTime + BETWEEN_LOOKS), ask);
    const eventsBefore = events();
    const [first, second] = [lookAtNext(), lookAtNext()];
    if (events() === eventsBefore && second.repeats(first)) countRepeats(room, end, ask, second);
  }
}
