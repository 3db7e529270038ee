import { computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { Cricket, Memory, RunningStack, Stimulus } from '../../cricket/cricket.ts';
import type { Listener } from '../../cricket/events.ts';
import type { Sockets } from '../../cricket/hardware.ts';
import { type Delivery, type Link, SimulatedLink } from '../../cricket/link.ts';
import type { Body, Kit } from '../../language/body.ts';
import type { DeviceKind, PortOrBoard, Ports } from '../../language/kit.ts';
import type { DeviceOf } from '../../parts/index.ts';
import type { CricketSetup } from '../../project/project.ts';
import { identityOf } from '../model/identity.ts';
import type { Breakpoints } from './breakpoints.ts';
import { Indicators } from './indicators.ts';
import type { Job } from './job.ts';
import type { Refusal } from './remark.ts';
import type { Runtime } from './runtime.ts';
import { followSounds, type Sounding } from './sounding.ts';

/** All that the table draws of a Cricket. */
export interface CricketSnapshot {
  readonly isOn: boolean;
  readonly running: readonly RunningStack[];
  readonly sockets: Sockets;
}

/** A real board in a simulated Cricket's place. It calls `pacer.refresh` when its snapshot has changed. */
export interface ConnectedBoard extends CricketSnapshot {
  readonly link: Link;
  /** The one that its devices move by, in milliseconds. */
  readonly clock: { readonly now: number };
  readonly saving: ReadonlySignal<'nothing-sent' | 'saving' | 'saved'>;
  /** What to say when the button in its picture is pressed. */
  readonly buttonAdvice: string;
  /** Why it did not take a program. `retry` sends it again. */
  explain(delivery: Exclude<Delivery, 'delivered'>, retry?: () => void): Refusal;
  canUse(kind: DeviceKind): boolean;
}

/** One Cricket of the open project, alive on the table. */
export class LiveCricket {
  /** It waits on the table, stopped, while a real board is connected. */
  readonly simulated: Cricket;
  readonly connectedBoard: Signal<ConnectedBoard | undefined> = signal(undefined);
  /** Once the Cricket has left the project, this stays as it last was. */
  readonly setup: ReadonlySignal<CricketSetup>;
  readonly name: ReadonlySignal<string> = computed(() => this.setup.value.name);
  readonly ports: ReadonlySignal<Ports> = computed(() => this.setup.value.ports);
  readonly body: ReadonlySignal<Body> = computed(() => this.setup.value.body ?? 'cricket');
  readonly kit: ReadonlySignal<Kit> = computed(() => ({ body: this.body.value, ports: this.ports.value }));
  readonly dressing: ReadonlySignal<CricketSetup['dressing']> = computed(() => this.setup.value.dressing);
  /** The project's own stacks that the wands last sent it. Palette blocks and typed lines leave this alone. */
  readonly sent: Signal<Memory<Job>> = signal({});
  /** What each wand last ran on it, even if that was only tried. */
  readonly lastRun: Signal<Memory<Job>> = signal({});
  readonly breakpoints: Signal<Breakpoints | undefined> = signal(undefined);
  readonly indicators: Indicators;
  readonly sounding: Sounding;
  /** Points that came before the deferred code, which stores them and unsets this. */
  earlyPoints: Parameters<Listener>[] | undefined = [];
  private readonly simulatedLink: Link;
  private readonly listeners = new Set<Listener>();

  constructor(
    private readonly runtime: Runtime,
    first: CricketSetup,
  ) {
    this.simulated = runtime.room.addCricket(() => runtime.freshSeed());
    this.simulatedLink = new SimulatedLink(this.simulated, (change) => runtime.pacer.change(change));
    let latest = first;
    this.setup = computed(() => {
      latest =
        runtime.project.crickets.value.find((each) => identityOf(each) === identityOf(first)) ?? latest;
      return latest;
    });
    this.indicators = new Indicators((listener) => this.listen(listener));
    this.sounding = followSounds(runtime, (listener) => this.listen(listener));
    this.simulated.plug(first.ports, first.body);
    this.simulated.listen((event, cause) => {
      if (event.type === 'collect') this.earlyPoints?.push([event, cause]);
      if (event.type === 'erasedata') this.earlyPoints &&= [];
    });
  }

  /** Follows the project, until the returned function takes the Cricket out of the room. */
  joinRoom(): () => void {
    const stopPlugging = this.kit.subscribe(({ ports, body }) =>
      this.runtime.pacer.change(() => this.simulated.plug(ports, body)),
    );
    const stopListening = effect(() =>
      (this.connectedBoard.value?.link ?? this.simulatedLink).listen((event, cause) => {
        for (const listener of this.listeners) listener(event, cause);
      }),
    );
    return () => {
      stopPlugging();
      this.runtime.pacer.change(() => this.runtime.room.removeCricket(this.simulated));
      stopListening();
    };
  }

  get link(): Link {
    return this.connectedBoard.peek()?.link ?? this.simulatedLink;
  }

  /** Hears the simulated Cricket, or the board while one stands in. Returns the way to stop. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  noteSent(jobs: Memory<Job>): void {
    for (const memory of [this.sent, this.lastRun]) memory.value = { ...memory.peek(), ...jobs };
  }

  /** Does something to the simulated Cricket at the present moment. */
  feel(stimulus: Stimulus): void {
    const { invention, pacer } = this.runtime;
    void invention.whenReady(() => pacer.change(() => this.simulated.feel(stimulus)));
  }

  /** The Cricket as it is now. An effect that asks runs again after each stretch of the Cricket's time. */
  watch(): CricketSnapshot {
    this.runtime.pacer.beat.value;
    return this.connectedBoard.value ?? this.simulated;
  }

  watchDevice<Kind extends DeviceKind>(kind: Kind, port: PortOrBoard): DeviceOf[Kind] | undefined {
    return this.watch().sockets.find(kind, port)[0];
  }

  watchTurnedAway(): boolean {
    return this.watch() === this.simulated && this.simulated.isTurnedAway;
  }

  /** The `when` stacks count as one, and the lights show two at most. */
  watchRunningStacks(): number {
    const kinds = this.watch().running.flatMap(({ track }) =>
      track === 'aside' ? [] : track.replace(/\d/, ''),
    );
    return Math.min(new Set(kinds).size, 2);
  }
}
