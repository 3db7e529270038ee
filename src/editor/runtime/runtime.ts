import { computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { Delivery, Link } from '../../cricket/link.ts';
import { Room } from '../../cricket/room.ts';
import type { CricketSetup } from '../../project/project.ts';
import { type Identity, identityOf } from '../model/identity.ts';
import type { Notices } from '../model/notices.ts';
import type { OpenProject } from '../model/open-project.ts';
import { BreakpointControl } from './breakpoints.ts';
import { ClockControl } from './clock.ts';
import { LiveCricket } from './live-cricket.ts';
import { LiveInvention } from './live-invention.ts';
import { Pacer } from './pacer.ts';
import { Runner } from './runner.ts';

/** The open project's Crickets, alive in one room and on one clock. */
export class Runtime {
  readonly room = new Room();
  readonly pacer = new Pacer(this.room);
  /** A test is being recorded. An input made in the middle of a millisecond could not be replayed, so nothing may pause. */
  readonly isRecording: Signal<boolean> = signal(false);
  /** A scenario has one seed, so while one is recorded every switching on takes that. */
  readonly pinnedSeed: Signal<number | undefined> = signal(undefined);
  /** For a lesson's challenge, which is judged from power-on. A real Cricket keeps the signal. */
  wandsForgetUnreadSignal = false;
  private readonly made = new Map<Identity, LiveCricket>();
  private lineUp: readonly LiveCricket[] = [];
  /** In the project's order. It changes only when a Cricket comes or goes. */
  readonly liveCrickets: ReadonlySignal<readonly LiveCricket[]> = computed(() => {
    const now = this.project.crickets.value.map((cricket) => this.liveCricketFor(cricket));
    const isSame = now.length === this.lineUp.length && now.every((each, at) => each === this.lineUp[at]);
    if (!isSame) this.lineUp = now;
    return this.lineUp;
  });
  /** The one that faces the Beamer. */
  readonly facing: ReadonlySignal<LiveCricket> = computed(() => {
    this.liveCrickets.value;
    return this.liveCricketFor(this.project.setup.value);
  });
  readonly hasSeveral: ReadonlySignal<boolean> = computed(() => this.liveCrickets.value.length > 1);
  /** Counts the programs and Stops that the editor has sent, to one Cricket or to all. */
  readonly transmissions: Signal<number> = signal(0);
  /** Reaches whichever Cricket faces the Beamer, and no other. */
  readonly link: Link = {
    send: (track, image, keeping) =>
      this.beam((to) => to.send(track, image, keeping), track !== 'aside' || !!image.whens),
    sendBoth: (first, second, keeping) => this.beam((to) => to.sendBoth(first, second, keeping), true),
    stop: () => this.beam((to) => to.stop()),
    readSensors: () => this.facing.peek().link.readSensors(),
    running: () => this.facing.peek().link.running(),
    listen: (listener) => effect(() => this.facing.value.listen(listener)),
  };

  readonly invention: LiveInvention = new LiveInvention(this);
  readonly breakpoints: BreakpointControl = new BreakpointControl(this);
  readonly clock: ClockControl = new ClockControl(this);
  readonly runner: Runner = new Runner(this);

  constructor(
    readonly project: OpenProject,
    readonly notices: Notices,
  ) {
    this.eachCricket((liveCricket) => {
      const leave = liveCricket.joinRoom();
      return () => {
        leave();
        this.made.delete(identityOf(liveCricket.setup.peek()));
      };
    });
    this.liveCrickets.subscribe((all) => this.room.arrange(all.map(({ simulated }) => simulated)));
    this.invention.connect();
  }

  /** Turns a Cricket to the Beamer. */
  face(liveCricket: LiveCricket): void {
    this.project.chosenCricket.value = identityOf(liveCricket.setup.peek());
  }

  freshSeed(): number {
    return this.pinnedSeed.peek() ?? crypto.getRandomValues(new Uint32Array(1))[0] ?? 1;
  }

  /** Calls `attend` for each Cricket, now and as they come, and any function it returns when that Cricket goes. */
  eachCricket(attend: (liveCricket: LiveCricket) => unknown): () => void {
    const attended = new Map<LiveCricket, unknown>();
    const follow = (now: readonly LiveCricket[]): void => {
      for (const [liveCricket, leave] of attended) {
        if (now.includes(liveCricket)) continue;
        attended.delete(liveCricket);
        if (typeof leave === 'function') leave();
      }
      for (const liveCricket of now)
        if (!attended.has(liveCricket)) attended.set(liveCricket, attend(liveCricket));
    };
    const stop = this.liveCrickets.subscribe(follow);
    return () => {
      stop();
      follow([]);
    };
  }

  noteTransmission(): void {
    this.transmissions.value = this.transmissions.peek() + 1;
  }

  private liveCricketFor(cricket: CricketSetup): LiveCricket {
    const liveCricket = this.made.get(identityOf(cricket)) ?? new LiveCricket(this, cricket);
    this.made.set(identityOf(cricket), liveCricket);
    return liveCricket;
  }

  private async beam(send: (link: Link) => Promise<Delivery>, isRun = false): Promise<Delivery> {
    const liveCricket = this.facing.peek();
    if (isRun && this.wandsForgetUnreadSignal) liveCricket.simulated.hardware.hasNewInfrared = false;
    if (liveCricket.watch().isOn) {
      liveCricket.indicators.flashBeamer();
      this.noteTransmission();
    }
    return this.invention.whenReady(() => {
      if (isRun && liveCricket.watch().isOn) this.invention.letGo();
      return send(liveCricket.link);
    });
  }
}
