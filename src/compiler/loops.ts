import { Code, type Site } from './code.ts';
import { Op, SMALL_NUMBER } from './opcodes.ts';

/** The head's jump out and the jump back to it cross each other, so their sizes are grown until they agree. */
function loop(headFor: (distanceOut: number) => Code, body: Code, site: Site): Code {
  for (let tailLength = 2; ; tailLength++) {
    const head = headFor(body.length + tailLength);
    const tail = new Code().emit(Op.again, site, head.length + body.length);
    if (tail.length === tailLength) return head.append(body).append(tail);
  }
}

export function repeatLoop(body: Code, site: Site): Code {
  return loop((out) => new Code().emit(Op.repeat, site, out), body, site);
}

/**
 * It keeps a 0 on the stack, as `repeat` keeps its count, so that its level is above that of a loop around it.
 * The jump at the end goes nowhere, and only drops that 0.
 */
export function whileLoop(test: Code, body: Code, site: Site): Code {
  const headFor = (out: number): Code =>
    new Code().emit(Op.forever, site).append(test).emit(Op.jumpIfFalse, undefined, out);
  return new Code()
    .raw([SMALL_NUMBER])
    .append(loop(headFor, body, site))
    .emit(Op.jumpIfFalse, undefined, 0);
}
