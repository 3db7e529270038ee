import { computed, effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { STARTING_DAYLIGHT, type WorldStimulus } from '../../invention/world/events.ts';
import type { World } from '../../invention/world/world.ts';
import { devicesOf } from '../../language/body.ts';
import type { DeviceKind, PortOrBoard } from '../../language/kit.ts';
import { keyOf } from '../../language/spelling.ts';
import { fetchModule } from '../browser/fetch-module.ts';
import { t } from '../i18n/translate.ts';
import type { LiveCricket } from './live-cricket.ts';
import type { Runtime } from './runtime.ts';

const loadPhysics = (): Promise<typeof import('../../invention/world/world.ts')> =>
  import('../../invention/world/world.ts');

/** The project's invention on the room's clock. It is held at its starting pose until something lets it go. */
export class LiveInvention {
  /** A new one after each edit and each putting back. None without an invention, or until the physics has come. */
  readonly world: Signal<World | undefined> = signal(undefined);
  readonly isLetGo: Signal<boolean> = signal(false);
  /** It belongs to the room, so it outlasts a World. Change it with `feel`. */
  readonly daylight: Signal<number> = signal(STARTING_DAYLIGHT);
  readonly isMoving: ReadonlySignal<boolean> = computed(() => this.watch()?.isResting === false);
  /** Set while the physics is on its way. */
  private loading: Promise<void> | undefined;
  private WorldClass: typeof World | undefined;

  constructor(private readonly runtime: Runtime) {}

  /** Call it once the Crickets follow their ports, since a World is made for the devices that are plugged in. */
  connect(): void {
    const { project, liveCrickets } = this.runtime;
    // A device that is not on the mat may come and go without disturbing it.
    const devices = computed(() =>
      project.invention.value?.parts
        .map(({ cricket, port }) => {
          const kit = this.cricketNamed(cricket)?.kit.value;
          return kit && devicesOf(kit).flatMap((device) => (device.port === port ? device.kind : []));
        })
        .join(),
    );
    const names = computed(() => liveCrickets.value.map(({ name }) => name.value).join('\n'));
    effect(() => {
      void [project.invention.value, liveCrickets.value, devices.value, names.value];
      untracked(() => this.putBack());
    });
    project.openings.subscribe(() => this.feel({ type: 'daylight', level: STARTING_DAYLIGHT }));
    this.runtime.eachCricket(({ simulated }) =>
      simulated.listen((event, cause) => {
        // A typed line that starts a motor is a run too.
        const isDriven = cause && (event.type === 'motor' || event.type === 'servo');
        if (isDriven || (event.type === 'felt' && event.stimulus.type === 'button')) this.release();
      }),
    );
  }

  /** The World as it is now. An effect that asks runs again after each stretch of the room's time. */
  watch(): World | undefined {
    const world = this.world.value;
    if (world) this.runtime.pacer.beat.value;
    return world;
  }

  /** Whether the invention gives this sensor its readings. */
  feeds(liveCricket: LiveCricket, port: PortOrBoard, kind?: DeviceKind): boolean {
    const parts = this.runtime.project.invention.value?.parts ?? [];
    const index = parts.findIndex(
      (part) => part.port === port && this.cricketNamed(part.cricket) === liveCricket,
    );
    return this.world.value?.partAt(index, kind)?.reading !== undefined;
  }

  /** Acts at once, unless the physics has yet to come: a run that began without it would go differently. */
  whenReady<Result>(act: () => Result): Result | Promise<Result> {
    this.load();
    return this.loading ? this.loading.then(act) : act();
  }

  /** The hand and the daylight, at the present moment. The hand lets the invention go. */
  feel(stimulus: WorldStimulus): void {
    if (stimulus.type === 'daylight') this.daylight.value = stimulus.level;
    this.change(() => {
      if (stimulus.type !== 'daylight') this.release();
      this.world.peek()?.feel(stimulus);
    });
  }

  letGo(): void {
    this.change(() => this.release());
  }

  /** If it has been let go, the Crickets stop and are switched off and on, so that lamps and servos go back too. */
  putBack(): void {
    const { pacer, project, liveCrickets } = this.runtime;
    if (!project.invention.peek() && !this.world.peek()) return;
    this.load();
    pacer.change(() => {
      if (this.isLetGo.peek()) {
        for (const { simulated, connectedBoard } of liveCrickets.peek()) {
          void connectedBoard.peek()?.link.stop();
          if (simulated.isOn) simulated.switchOffAndOn();
        }
        this.runtime.noteTransmission();
      }
      this.renew();
    });
  }

  /** A World at its starting pose, in place of the old one. Call it inside `pacer.change`. */
  renew(): void {
    const { project, room, liveCrickets } = this.runtime;
    const invention = project.invention.peek();
    const crickets = new Map(liveCrickets.peek().map(({ name, simulated }) => [name.peek(), simulated]));
    this.world.peek()?.leave();
    const world =
      invention && this.WorldClass && new this.WorldClass(invention, room, crickets, { isHeld: true });
    world?.feel({ type: 'daylight', level: this.daylight.peek() });
    this.world.value = world;
    this.isLetGo.value = false;
  }

  /** Lets go. Call it inside `pacer.change`. */
  release(): void {
    this.world.peek()?.letGo();
    this.isLetGo.value = !!this.world.peek();
  }

  private change(act: () => void): void {
    if (this.world.peek()) this.runtime.pacer.change(act);
  }

  private load(): void {
    if (this.WorldClass || !this.runtime.project.invention.peek()) return;
    const retry = { label: t('text.retry'), act: () => this.load() };
    this.loading ??= fetchModule(loadPhysics)
      .then(
        (physics) => {
          this.WorldClass = physics.World;
          this.putBack();
        },
        () => this.runtime.notices.showAlert(t('build.noPhysics'), retry),
      )
      .finally(() => {
        this.loading = undefined;
      });
  }

  private cricketNamed(name: string | undefined): LiveCricket | undefined {
    return this.runtime.liveCrickets.value.find((each) => !name || keyOf(each.name.value) === keyOf(name));
  }
}
