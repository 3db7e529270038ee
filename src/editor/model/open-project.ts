import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { Invention } from '../../invention/invention.ts';
import { type DeviceKind, PORTS, type Port, type Ports } from '../../language/kit.ts';
import { type Program, parseProgram } from '../../language/program/program.ts';
import type { Sounds } from '../../parts/soundbox/recorded.ts';
import { type CricketSetup, MOST_CRICKETS, type Project } from '../../project/project.ts';
import { attempt } from '../browser/attempt.ts';
import { History } from './history.ts';
import { type Identity, identityOf, passIdentity } from './identity.ts';
import { type Moves, withCrickets } from './placed-parts.ts';
import { followRecordings } from './rung-recordings.ts';
import { starterProject } from './starter.ts';

function plugging(before: CricketSetup, after: Ports): Partial<CricketSetup> {
  const hasSoundBox = (plugged: Ports): boolean => PORTS.some((port) => plugged[port] === 'soundbox');
  const dressing = { ...before.dressing };
  for (const port of PORTS) if (after[port] !== before.ports[port]) delete dressing[port];
  const prefersBeeper = !hasSoundBox(after) && (before.prefersBeeper || hasSoundBox(before.ports));
  return { ports: after, dressing, prefersBeeper };
}

/** The project that is being worked on. Blocks, music and the table all change it here, so that one Undo serves them all. */
export class OpenProject {
  readonly history = new History<Project>(starterProject());
  /** Those on the table. A file may hold more, which stay in the project as they are. */
  readonly crickets: ReadonlySignal<Project['crickets']> = computed(() => {
    const [first, ...others] = this.history.present.value.crickets;
    return [first, ...others.slice(0, MOST_CRICKETS - 1)];
  });
  /** The first Cricket faces the Beamer if this one is not in the project. */
  readonly chosenCricket: Signal<Identity | undefined> = signal(undefined);
  /** The Cricket that faces the Beamer. */
  readonly setup: ReadonlySignal<CricketSetup> = computed(
    () =>
      this.crickets.value.find((each) => identityOf(each) === this.chosenCricket.value) ??
      this.crickets.value[0],
  );
  readonly source: ReadonlySignal<string> = computed(() => this.setup.value.source);
  readonly ports: ReadonlySignal<Ports> = computed(() => this.setup.value.ports);
  readonly invention: ReadonlySignal<Invention | undefined> = computed(
    () => this.history.present.value.invention,
  );
  readonly sounds: ReadonlySignal<Sounds | undefined> = computed(() => this.history.present.value.sounds);
  private lastParsed = parseProgram('');
  readonly program: ReadonlySignal<Program> = computed(() => this.parse(this.source.value));
  /** Counts the projects that have been opened, for the parts of the page that start afresh with each. */
  readonly openings: Signal<number> = signal(0);

  /** Puts whatever is half typed into the project. The blocks provide it. */
  finishEdits: () => void = () => {};

  /** Parses a text once, however many parts of the page ask about it in a row. */
  parse(text: string): Program {
    if (text !== this.lastParsed.source) this.lastParsed = parseProgram(text);
    return this.lastParsed;
  }

  changeSetup(change: Partial<CricketSetup>, gesture?: object): void {
    this.history.record(this.withChange(change), gesture);
  }

  /** Two ports swap their devices. */
  swapPorts(change: Partial<CricketSetup>, from: Port, to: Port): void {
    this.history.record(this.withChange(change, undefined, undefined, { [from]: to, [to]: from }));
  }

  /** Changes with one `gesture` make one step of Undo. */
  changeInvention(invention: Invention | undefined, gesture?: object): void {
    const project = this.history.present.peek();
    if (invention !== project.invention) this.history.record({ ...project, invention }, gesture);
  }

  /** It is saved once a text names it, which belongs in the same `gesture`. */
  addSound(key: string, sound: string, gesture: object): void {
    const project = this.history.present.peek();
    this.history.record({ ...project, sounds: { ...project.sounds, [key]: sound } }, gesture);
  }

  /** Changes any Cricket, whether or not it faces the Beamer. */
  changeCricket(cricket: CricketSetup, change: Partial<CricketSetup>, gesture?: object): void {
    this.history.record(this.withChange(change, cricket), gesture);
  }

  /** Undo or Redo. The Cricket that it changes is turned to the Beamer, so that no change goes unseen. */
  travel(direction: 'undo' | 'redo'): void {
    const essence = ({ name, source, body, ports, dressing }: CricketSetup): string =>
      JSON.stringify([name, source, body, ports, dressing]);
    batch(() => {
      const before = new Map(this.crickets.peek().map((each) => [identityOf(each), each]));
      this.history[direction]();
      const touched = this.crickets.peek().filter((each) => each !== before.get(identityOf(each)));
      // The editor's own amendments, such as finding a stack a place, may have touched others too.
      const changed =
        touched.find((each) => {
          const old = before.get(identityOf(each));
          return !old || essence(old) !== essence(each);
        }) ?? (touched.includes(this.setup.peek()) ? undefined : touched[0]);
      if (changed) this.chosenCricket.value = identityOf(changed);
    });
  }

  /** For what the editor does by itself after a child's change, such as finding a new stack a place. */
  amendSetup(change: Partial<CricketSetup>, cricket?: CricketSetup): void {
    this.history.amend(this.withChange(change, cricket));
  }

  /** Plugs devices in, or takes them out with `null`. A device's dressing leaves with it. */
  plug(
    changes: Partial<Record<Port, DeviceKind | null>>,
    before = this.setup.peek(),
    gesture?: object,
  ): void {
    this.changeCricket(before, plugging(before, { ...before.ports, ...changes }), gesture);
  }

  /** Running a stack is no edit, so it keeps Redo. `portsFor` is asked about the Cricket in each step that Redo holds, too. */
  plugForRun(cricket: CricketSetup, portsFor: (cricket: CricketSetup) => Ports): void {
    this.history.insert((project) => {
      const before = project.crickets.find((each) => identityOf(each) === identityOf(cricket));
      return before ? this.withChange(plugging(before, portsFor(before)), before, project) : project;
    });
  }

  /** The open project, with nothing half typed left out. It works even if the editor has broken down. */
  settled(): Project {
    // A box with a name in it hands that over as it loses the focus.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    attempt(this.finishEdits);
    return this.history.present.peek();
  }

  private withChange(
    change: Partial<CricketSetup>,
    before = this.setup.peek(),
    project = this.history.present.peek(),
    moves?: Moves,
  ): Project {
    const after = { ...before, ...change };
    const keys = Object.keys(change) as (keyof CricketSetup)[];
    if (keys.every((key) => JSON.stringify(after[key]) === JSON.stringify(before[key]))) return project;
    passIdentity(before, after);
    const swap = (each: CricketSetup): CricketSetup => (each === before ? after : each);
    const [first, ...others] = project.crickets;
    const changed = withCrickets(project, [swap(first), ...others.map(swap)], moves);
    const { invention } = changed;
    return invention
      ? { ...changed, invention: followRecordings(invention, before.source, after.source) }
      : changed;
  }
}
