import { type DeviceNeed, devicesNamedIn } from '../../language/devices-named.ts';
import { PORTS, type Port } from '../../language/kit.ts';
import type { Program } from '../../language/program.ts';
import { type Item, walk } from '../../language/tree.ts';
import { plugWhatIsNamed } from '../../scenario/auto-ports.ts';
import { messages } from '../messages/index.ts';
import { plug, ports, program, setup } from '../projects/store.ts';
import type { Job, Spot } from './job.ts';
import type { Saying } from './remark.ts';

const text = messages.tools.running;

export interface JobNeed extends DeviceNeed {
  readonly spot: Spot;
}

function needsOf({ items, home, procedures, program }: Job): JobNeed[] {
  const needsIn = (roots: readonly Item[], where: Program): JobNeed[] =>
    devicesNamedIn(roots, program.vocabulary).map(({ span, ...need }) => ({
      ...need,
      spot: { program: where, span },
    }));
  return [...needsIn(items, home), ...needsIn(procedures, program)];
}

function playsNotes({ items, procedures, program: { vocabulary } }: Job): boolean {
  let isFound = false;
  for (const item of [...items, ...procedures]) {
    walk(item, (node) => {
      const meaning = node.kind === 'call' ? vocabulary.meaningOf(node.name.key) : undefined;
      isFound ||= meaning?.kind === 'music' || (meaning?.kind === 'word' && meaning.word.name === 'note');
    });
  }
  return isFound;
}

export function isPluggedIn({ device, port }: DeviceNeed): boolean {
  return (port ? [port] : PORTS).some((each) => ports.peek()[each] === device);
}

/** Plugs what a job needs into free ports, and returns the needs that found no room. */
export function plugInFor(job: Job, cricket = setup.peek()): JobNeed[] {
  const needed = plugWhatIsNamed(needsOf(job), cricket.ports);
  // Notes can do without it, but a first tune should sound as it was composed.
  const wished: DeviceNeed[] = playsNotes(job) && !cricket.prefersBeeper ? [{ device: 'soundbox' }] : [];
  plug(plugWhatIsNamed(wished, needed.ports).ports, cricket);
  return needed.misfits.map(({ need }) => need);
}

/** A free port, or else one whose device nothing on the workspace uses, or at least nothing that is running. */
function portToOffer(running: readonly Job[]): Port | undefined {
  const plugged = ports.peek();
  const { items, vocabulary } = program.peek();
  const inUse = running.flatMap(needsOf);
  const isSpare = (port: Port, needs: readonly DeviceNeed[]): boolean => {
    const isTwin = PORTS.some((other) => other < port && plugged[other] === plugged[port]);
    return !needs.some((need) => need.device === plugged[port] && (need.port ? need.port === port : !isTwin));
  };
  const everyNeed = [...inUse, ...devicesNamedIn(items, vocabulary)];
  return (
    PORTS.find((port) => !plugged[port]) ??
    PORTS.findLast((port) => isSpare(port, everyNeed)) ??
    PORTS.findLast((port) => isSpare(port, inUse))
  );
}

/** Says that a word's device is missing, with a button that plugs one in and then calls `retry`. */
export function sayDeviceIsMissing(
  { device, port: tag }: DeviceNeed,
  running: readonly Job[],
  retry: () => void,
): Saying {
  const port = tag ?? portToOffer(running);
  const old = port && ports.peek()[port];
  const act = (): void => {
    if (port) plug({ [port]: device });
    retry();
  };
  if (!port) return { tone: 'warning', text: text.portsFull(device) };
  if (!old) {
    return {
      tone: 'warning',
      text: text.missing(device, tag),
      fix: { label: text.plugIn(device), act },
    };
  }
  const reason = tag ? text.portTaken(device, tag, old) : text.portsFull(device);
  return {
    tone: 'warning',
    text: reason,
    fix: { label: text.swap(old, device), act },
  };
}
