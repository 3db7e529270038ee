import type { DeviceNeed } from '../language/devices-named.ts';
import { PORTS, type Port, type PortOrBoard, type Ports } from '../language/kit.ts';

/** Where each of the teacher's ports is on a pupil's Cricket. */
export type PortMoves = Readonly<Record<Port, Port>>;

export const NO_MOVES: PortMoves = { a: 'a', b: 'b', c: 'c', d: 'd' };

export function moved(port: PortOrBoard, moves: PortMoves): PortOrBoard {
  return port === 'board' ? port : moves[port];
}

function ordersOf(ports: readonly Port[]): Port[][] {
  if (ports.length === 0) return [[]];
  return ports.flatMap((first) =>
    ordersOf(ports.filter((port) => port !== first)).map((rest) => [first, ...rest]),
  );
}

const ALL_MOVES = ordersOf(PORTS).map(([a = 'a', b = 'b', c = 'c', d = 'd']): PortMoves => ({ a, b, c, d }));

/**
 * Moves as few of the teacher's devices as it takes to put them where a pupil's program `needs` them, and none if
 * that would not help. Two of a kind keep their order. The pupil's `own` table settles what is left open.
 */
export function portMovesFor(table: Ports, needs: readonly DeviceNeed[], own: Ports): PortMoves {
  const count = (isTrue: (port: Port) => boolean): number => PORTS.filter(isTrue).length;
  const wanted = new Set(needs.map(({ device, port }) => `${device} ${port}`));
  const needsMet = (moves: PortMoves): number => count((port) => wanted.has(`${table[port]} ${moves[port]}`));
  const keepsOrder = (moves: PortMoves): boolean =>
    PORTS.every((low) =>
      PORTS.every(
        (high) => low >= high || !table[low] || table[low] !== table[high] || moves[low] < moves[high],
      ),
    );
  const alike = (moves: PortMoves): number =>
    count((port) => !!table[port] && own[moves[port]] === table[port]);
  const unhindered = (moves: PortMoves): number => count((port) => !!table[port] && !own[moves[port]]);
  const unmoved = (moves: PortMoves): number => count((port) => moves[port] === port);

  const [best = NO_MOVES] = ALL_MOVES.filter(keepsOrder).sort(
    (a, b) =>
      needsMet(b) - needsMet(a) ||
      alike(b) - alike(a) ||
      unhindered(b) - unhindered(a) ||
      unmoved(b) - unmoved(a),
  );
  return needsMet(best) > needsMet(NO_MOVES) ? best : NO_MOVES;
}
