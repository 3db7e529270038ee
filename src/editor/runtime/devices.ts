import { canHave, hasDevice } from '../../language/body.ts';
import { type DeviceNeed, devicesNamedIn } from '../../language/devices-named.ts';
import { PORTS, type Port, type Ports } from '../../language/kit.ts';
import { nounOf } from '../../language/part-names.ts';
import type { Program } from '../../language/program/program.ts';
import { type Item, walk } from '../../language/tree.ts';
import type { CricketSetup } from '../../project/project.ts';
import { plugWhatIsNamed } from '../../scenario/auto-ports.ts';
import { t } from '../i18n/translate.ts';
import type { Saying } from '../model/notices.ts';
import { changeBody } from './change-body.ts';
import { type Job, jobsStartedBy, type Spot } from './job.ts';
import { remedyFor, retagged } from './remedy.ts';
import type { Runtime } from './runtime.ts';

export interface JobNeed extends DeviceNeed {
  readonly spot: Spot;
}

function needsOf(job: Job): JobNeed[] {
  return jobsStartedBy(job).flatMap(ownNeedsOf);
}

function ownNeedsOf({ items, home, procedures, program }: Job): JobNeed[] {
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
      const composition = meaning?.kind === 'composition' ? meaning.composition.kind : undefined;
      isFound ||=
        composition === 'melody' ||
        composition === 'rhythm' ||
        (meaning?.kind === 'word' && meaning.word.name === 'note');
    });
  }
  return isFound;
}

export function isPluggedIn({ project }: Runtime, { device, port }: DeviceNeed): boolean {
  return hasDevice(project.setup.peek(), device, port);
}

/** A Cricket's ports, with what a job needs in the free ones. */
export function portsFor(job: Job, { body, ports: before, prefersBeeper }: CricketSetup): Ports {
  // Notes can do without it, but a first tune should sound as it was composed.
  const wished: DeviceNeed[] =
    jobsStartedBy(job).some(playsNotes) && !prefersBeeper ? [{ device: 'soundbox' }] : [];
  return plugWhatIsNamed(wished, plugWhatIsNamed(needsOf(job), before, body).ports, body).ports;
}

/** Plugs what a job needs into free ports, and returns the needs that found no room. */
export function plugInFor({ project }: Runtime, job: Job, cricket = project.setup.peek()): JobNeed[] {
  project.plugForRun(cricket, (before) => portsFor(job, before));
  return plugWhatIsNamed(needsOf(job), cricket.ports, cricket.body).misfits.map(({ need }) => need);
}

/** The Cricket marks its ports with dots, and text names them by letter. */
function dotted(port: Port): { port: Port; dots: string } {
  return { port, dots: '•'.repeat(PORTS.indexOf(port) + 1) };
}

/** Says that a word's device is missing, with a button that hands `mend` the change that would put it right. */
export function sayDeviceIsMissing(
  runtime: Runtime,
  need: JobNeed,
  job: Job,
  running: readonly Job[],
  mend: (change: () => void, isEdit: boolean) => void,
): Saying {
  const { project } = runtime;
  const { device, port: tag, spot } = need;
  const { body, ports: plugged } = project.setup.peek();
  if (!canHave(body, device)) {
    const other = body === 'microbit' ? 'cricket' : 'microbit';
    const act = (): void => mend(() => changeBody(runtime, other), false);
    const text = t(`table.body.needs.${other}`, nounOf('device', device, t));
    return { tone: 'warning', text, fix: { label: t(`table.body.become.${other}`), act } };
  }
  const { items, vocabulary } = project.program.peek();
  const remedy = remedyFor(
    need,
    plugged,
    [job, ...running].flatMap(needsOf),
    devicesNamedIn(items, vocabulary),
  );
  const inTheWay = tag && plugged[tag];
  const isFull = PORTS.every((port) => plugged[port]);
  const noun = nounOf('device', device, t);
  const reason = inTheWay
    ? t('tools.running.portTaken', { ...noun, ...nounOf('old', inTheWay, t), ...dotted(tag) })
    : tag
      ? t('tools.running.missingInPort', { ...noun, ...dotted(tag) })
      : t(isFull ? 'tools.running.portsFull' : 'tools.running.missing', noun);
  const saying: Saying = { tone: 'warning', text: reason };
  if (!remedy) return saying;

  const { port } = remedy;
  if (remedy.kind === 'plug') {
    const old = plugged[port];
    const label = old
      ? t('tools.running.swap', { ...noun, ...nounOf('old', old, t) })
      : t('tools.running.plugIn', noun);
    return { ...saying, fix: { label, act: () => mend(() => project.plug({ [port]: device }), false) } };
  }
  // A typed line is not in the program, so its tag is for the child to type again.
  if (spot.program !== job.program) return saying;
  const retag = (): void => project.changeSetup({ source: retagged(project.program.peek(), need, port) });
  return { ...saying, fix: { label: t('tools.running.retag', dotted(port)), act: () => mend(retag, true) } };
}
