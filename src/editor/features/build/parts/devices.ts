// Which Cricket's device a part on the mat is.
import type { Invention, PlacedPart } from '../../../../invention/invention.ts';
import { type Placeable, whatIsAt } from '../../../../language/body.ts';
import { devicesNamedIn } from '../../../../language/devices-named.ts';
import { type DeviceKind, PORTS, type Port, type PortOrBoard } from '../../../../language/kit.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { keyOf } from '../../../../language/spelling.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { remedyFor } from '../../../runtime/remedy.ts';

type Crickets = readonly CricketSetup[];

/** Its place among the Crickets, or -1 if it has gone. */
export function ownerOf(crickets: Crickets, { cricket }: Pick<PlacedPart, 'cricket'>): number {
  return crickets.findIndex(({ name }) => cricket === undefined || keyOf(name) === keyOf(cricket));
}

export function kindOf(crickets: Crickets, part: PlacedPart): Placeable | undefined {
  const owner = crickets[ownerOf(crickets, part)];
  return owner && whatIsAt(owner, part.port);
}

/** Its place in the invention's `parts`, or -1 while it is on the table. */
export function indexOfDevice(
  { parts }: Invention,
  crickets: Crickets,
  cricket: CricketSetup,
  port: PortOrBoard,
): number {
  return parts.findIndex((part) => part.port === port && crickets[ownerOf(crickets, part)] === cricket);
}

/** The port for one more of a kind on the mat: one that has it still on the table, or else a free one. */
export function portFor(
  invention: Invention,
  crickets: Crickets,
  cricket: CricketSetup,
  kind: DeviceKind,
): Port | undefined {
  const unplaced = PORTS.filter((port) => indexOfDevice(invention, crickets, cricket, port) < 0);
  return (
    unplaced.find((port) => cricket.ports[port] === kind) ??
    [...unplaced, ...PORTS].find((port) => !cricket.ports[port])
  );
}

/** A port whose device is neither on the mat nor in the program. */
export function sparePort(
  invention: Invention,
  crickets: Crickets,
  cricket: CricketSetup,
  kind: DeviceKind,
): Port | undefined {
  const { items, vocabulary } = parseProgram(cricket.source);
  const placed = PORTS.flatMap((port) => {
    const device = cricket.ports[port];
    return device && indexOfDevice(invention, crickets, cricket, port) >= 0 ? { device, port } : [];
  });
  return remedyFor({ device: kind }, cricket.ports, [...placed, ...devicesNamedIn(items, vocabulary)], [])
    ?.port;
}
