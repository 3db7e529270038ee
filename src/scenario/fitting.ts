import type { Invention } from '../invention/invention.ts';
import { type DeviceNeed, devicesNamedIn } from '../language/devices-named.ts';
import { EMPTY_PORTS, PORTS, type Ports } from '../language/kit.ts';
import { keyOf } from '../language/spelling.ts';
import type { Sounds } from '../parts/soundbox/recorded.ts';
import { plugWhatIsNamed } from './auto-ports.ts';
import { type LinePattern, readExpectedLine, readPattern, withName } from './line-pattern.ts';
import { LINE_TYPES } from './line-types.ts';
import type { MarkedCricket } from './marking.ts';
import { moved, NO_MOVES, type PortMoves, portMovesFor } from './port-moves.ts';
import { type Load, prepare } from './prepare.ts';
import type { Scenario } from './scenario.ts';
import { readScript, type Script, type Source, scriptLinesIn } from './script.ts';
import { formatTime } from './trace.ts';

/** One Cricket of a pupil's work. */
export interface Listing extends Source {
  readonly cricket: string;
  readonly isProject?: boolean;
  /** Its project's. */
  readonly invention?: Invention;
  readonly sounds?: Sounds;
}

interface FittedCricket extends MarkedCricket {
  /** What the scenario calls this Cricket. */
  readonly role: string | undefined;
  readonly moves: PortMoves;
  /** Where notes go, if the scenario leaves the table to the pupil and it has a Sound Box. */
  readonly notePort?: string;
}

/** Puts a scenario in terms of one pupil's Crickets, which may have other names and use other ports. */
export function fit(scenario: Scenario, listings: readonly Listing[]): MarkedCricket[] {
  const roles = rolesOf(scenario, listings);
  const fitted = listings.map((listing, index) => fitOne(listing, roles[index], index === 0, scenario));
  const fittedAs = (role: string | undefined): FittedCricket | undefined =>
    role === undefined ? fitted[0] : fitted.find((each) => each.role === role);
  const reword = (pattern: LinePattern): string => {
    if (LINE_TYPES.get(pattern.type)?.isOfInvention) return pattern.words;
    const about = fittedAs(pattern.cricket);
    if (!about) return withName(pattern.cricket, pattern.words);
    const port =
      pattern.port === 'beeper'
        ? (about.notePort ?? pattern.port)
        : pattern.port && moved(pattern.port, about.moves);
    return withName(
      keyOf(about.name),
      [pattern.type, port ?? [], pattern.isOn ? 'on' : pattern.details].flat().join(' '),
    );
  };

  const { inputs, checks, expected, invention } = scenario.script;
  const parts = invention?.parts.flatMap((part) => {
    const owner = fittedAs(part.cricket && keyOf(part.cricket));
    return owner ? { ...part, cricket: owner.name, port: moved(part.port, owner.moves) } : [];
  });
  const shared: Script = {
    ...(invention && parts && { invention: { ...invention, parts } }),
    checks: checks?.map((check) =>
      check.pair ? check : { ...check, words: reword(readPattern(check.words)) },
    ),
    expected: expected
      ?.map(readExpectedLine)
      .map((pattern) => `${formatTime(pattern.time)} ${reword(pattern)}`),
  };
  return fitted.map((each) => {
    const own = inputs?.flatMap((input) => {
      if (input.cricket !== undefined && input.cricket !== each.role) return [];
      const { stimulus } = input;
      const port = 'port' in stimulus && stimulus.port && moved(stimulus.port, each.moves);
      return [{ ...input, cricket: undefined, stimulus: port ? { ...stimulus, port } : stimulus }];
    });
    return { ...each, script: { ...each.script, ...shared, inputs: own } };
  });
}

/** The scenario's name for each Cricket: its own if the scenario has that, or else the next that is free. */
export function rolesOf({ crickets }: Scenario, listings: readonly Listing[]): (string | undefined)[] {
  const keys = listings.map(({ cricket }) => keyOf(cricket));
  const free = [...crickets.keys()].filter((role) => !keys.includes(role));
  return keys.map((key) => (crickets.has(key) ? key : free.shift()));
}

function fitOne(
  listing: Listing,
  role: string | undefined,
  isFirst: boolean,
  scenario: Scenario,
): FittedCricket {
  const overrides = { ...scenario.script, ...(role === undefined ? {} : scenario.crickets.get(role)) };
  // The second stack and a project's table are part of the pupil's work, though they reach us as `;;` lines.
  const prepared = prepare(listing, {
    overrides,
    ownKinds: listing.isProject ? ['body', 'ports', 'second'] : ['body', 'second'],
  });
  const { load } = prepared;
  const cricket = { ...prepared, name: listing.cricket, role };
  if (!load) return { ...cricket, moves: NO_MOVES };

  // A test that was not written for a micro:bit knows nothing of its speaker.
  const speaker = load.body && !overrides.body ? 'board' : undefined;
  if (overrides.ports) {
    const ownLines = scriptLinesIn(listing).filter(({ word }) => word === 'ports');
    const ownPorts = readScript(ownLines).script.ports ?? EMPTY_PORTS;
    // In the pupil's own invention, what is built in stays where it is.
    const built = { ...EMPTY_PORTS };
    for (const { port, cricket: owner } of (!overrides.invention && listing.invention?.parts) || [])
      if (port !== 'board' && (owner === undefined ? isFirst : keyOf(owner) === keyOf(listing.cricket)))
        built[port] = ownPorts[port];
    const moves = portMovesFor(overrides.ports, [...needsOf(load), ...devicesOn(built)], ownPorts);
    return {
      ...cricket,
      moves,
      notePort: speaker,
      load: { ...load, ports: moveOnto(built, overrides.ports, moves) },
    };
  }
  const implied = plugWhatIsNamed(devicesIn(scenario.script, role, isFirst), EMPTY_PORTS).ports;
  const moves = portMovesFor(implied, devicesOn(load.ports), load.ports);
  const ports = moveOnto(load.ports, implied, moves);
  const notePort = PORTS.find((port) => ports[port] === 'soundbox') ?? speaker;
  return { ...cricket, moves, notePort, load: { ...load, ports } };
}

function devicesOn(ports: Ports): DeviceNeed[] {
  return PORTS.flatMap((port) => (ports[port] ? [{ device: ports[port], port }] : []));
}

function needsOf({ sourceOf }: Load): DeviceNeed[] {
  const [program] = sourceOf.keys();
  return program
    ? [...sourceOf.keys()].flatMap(({ items }) => devicesNamedIn(items, program.vocabulary))
    : [];
}

/** The devices that a script's lines give a port for. */
function devicesIn(
  { inputs = [], checks = [], expected = [] }: Script,
  role: string | undefined,
  isFirst: boolean,
): DeviceNeed[] {
  const patterns = [...checks.map(({ words }) => readPattern(words)), ...expected.map(readExpectedLine)];
  return [
    ...patterns.flatMap(({ cricket, type, port }) => {
      const device = LINE_TYPES.get(type)?.device;
      const isOwn = cricket === undefined ? isFirst : cricket === role;
      return isOwn && device && port && port !== 'beeper' && port !== 'board' ? [{ device, port }] : [];
    }),
    ...inputs.flatMap(({ cricket = role, stimulus }) =>
      cricket === role && stimulus.type === 'sensor' && stimulus.port && stimulus.port !== 'board'
        ? [{ device: stimulus.sensor, port: stimulus.port }]
        : [],
    ),
  ];
}

function moveOnto(base: Ports, table: Ports, moves: PortMoves): Ports {
  const ports = { ...base };
  for (const port of PORTS) ports[moves[port]] ??= table[port];
  return ports;
}
