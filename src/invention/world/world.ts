import type { Cricket } from '../../cricket/cricket.ts';
import type { CricketEvent } from '../../cricket/events.ts';
import type { Mover, Room } from '../../cricket/room.ts';
import type { DeviceKind } from '../../language/kit.ts';
import { keyOf } from '../../language/spelling.ts';
import { Pens } from '../floors/pens.ts';
import { DEGREE } from '../geometry/trig.ts';
import type { Invention, Pose } from '../invention.ts';
import type { HandState, PartState, WorldEvent, WorldReport, WorldStimulus } from './events.ts';
import { LivePart } from './live-part.ts';
import { BOARD_SENSORS } from './parts/registry.ts';
import { STEP } from './scene/engine.ts';
import { layOnFloor } from './scene/floor.ts';
import { Hand } from './scene/hand.ts';
import { join } from './scene/joints.ts';
import { evenOutMasses } from './scene/masses.ts';
import { Motion } from './scene/motion.ts';
import { Overlaps } from './scene/overlaps.ts';
import { Ringing } from './scene/ringing.ts';
import { Scene } from './scene/scene.ts';

/** An invention in motion, on a Room's clock. It is made for the ports as they are plugged now. */
export class World implements Mover {
  /** When it next takes a step; infinite while it rests or is held. */
  nextTime: number = Infinity;
  readonly pens: Pens;
  /** Steps fall on a grid that starts here, so a run does not depend on when it began. Absent while it is held. */
  private startTime: number | undefined;
  private hasLeft = false;
  private readonly scene: Scene;
  private readonly parts: readonly LivePart[];
  private readonly overlaps: Overlaps;
  private readonly motion: Motion;
  private readonly ringing: Ringing;
  private readonly childsHand: Hand;
  private readonly listeners = new Set<(event: WorldEvent) => void>();
  private readonly partings: readonly (() => void)[];

  /** `crickets` are by name, in the project's order. While it is held nothing moves, but lamps shine and sensors read. */
  constructor(
    invention: Invention,
    private readonly room: Room,
    private readonly crickets: ReadonlyMap<string, Cricket>,
    { isHeld = false }: { readonly isHeld?: boolean } = {},
  ) {
    const scene = new Scene(invention);
    this.scene = scene;
    for (const joint of invention.joints) join(scene, joint);
    this.parts = invention.parts.flatMap((place, part) => {
      const [name = '', cricket] = this.cricketNamed(place.cricket) ?? [];
      return (place.port === 'board' ? BOARD_SENSORS : [undefined]).map(
        (builtIn) =>
          new LivePart(
            scene,
            place,
            { part, cricket: name },
            cricket,
            (report) => this.emit(report),
            builtIn,
          ),
      );
    });
    evenOutMasses(scene);
    this.overlaps = new Overlaps(scene);
    this.overlaps.start();
    if (invention.view === 'top')
      layOnFloor(
        scene,
        this.parts.flatMap(({ actor }) => actor.rolls ?? []),
      );
    this.motion = new Motion(scene);
    this.ringing = new Ringing(scene);
    this.childsHand = new Hand(scene, this.overlaps);
    this.pens = new Pens(invention.pieces, (name) => this.poseOf(name));
    this.partings = [
      room.addMover(this),
      ...[...crickets.values()].map((cricket) => cricket.listen((event) => this.hear(cricket, event))),
    ];
    this.sense();
    if (!isHeld) this.letGo();
  }

  get isResting(): boolean {
    return this.nextTime === Infinity;
  }

  get daylight(): number {
    return this.scene.daylight;
  }

  get hand(): HandState | undefined {
    return this.childsHand.state;
  }

  /** Starts a World that was held. */
  letGo(): void {
    if (this.startTime !== undefined) return;
    this.startTime = this.room.now;
    this.wake();
  }

  /** Gives the devices back to the table. */
  leave(): void {
    if (this.hasLeft) return;
    this.hasLeft = true;
    this.nextTime = Infinity;
    for (const part of this.parts) part.leave();
    for (const parting of this.partings) parting();
  }

  listen(listener: (event: WorldEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  poseOf(name: string): Pose | undefined {
    const solid = this.scene.pieceNamed(name);
    if (!solid?.piece) return undefined;
    const { x, y } = solid.body.getWorldPoint(solid.piece);
    return { x, y, angle: (solid.piece.angle ?? 0) + solid.body.getAngle() / DEGREE };
  }

  /** `index` is a place in the invention's `parts`. `kind` picks one of a micro:bit's sensors. */
  partAt(index: number, kind?: DeviceKind): PartState | undefined {
    return this.parts.find((part) => part.id.part === index && part.kind === (kind ?? part.kind))?.state;
  }

  /** Whether two pieces touch or overlap, in any layer. */
  touches(first: string, second: string): boolean {
    const other = this.scene.pieceNamed(second);
    return !!other && !!this.scene.pieceNamed(first)?.touches(other);
  }

  schedule(time: number, stimulus: WorldStimulus): void {
    this.room.appoint(time, () => this.feel(stimulus));
  }

  feel(stimulus: WorldStimulus): void {
    if (this.hasLeft) return;
    this.takeDueStep();
    this.emit({ type: 'felt', stimulus });
    if (stimulus.type === 'daylight') this.scene.daylight = stimulus.level;
    else if (stimulus.type === 'auto') {
      for (const part of this.partsOf(this.cricketNamed(stimulus.cricket)?.[1]))
        part.override(stimulus, false);
    } else {
      if (stimulus.type === 'move') this.childsHand.move(stimulus.piece, stimulus);
      else this.childsHand.feel(stimulus);
      this.wake();
    }
    this.sense();
    if (stimulus.type !== 'move') return;
    this.pens.follow(() => true);
    this.emit({ type: 'moved' });
  }

  takeDueStep(): void {
    if (this.nextTime > this.room.now) return;
    this.nextTime += STEP;
    const { parts, motion, overlaps, childsHand } = this;
    for (const { actor } of parts) actor.beforeStep?.();
    motion.step();
    overlaps.afterStep();
    childsHand.afterStep();
    this.pens.follow((name) => this.scene.lifted.includes(this.scene.bodyOf(name)));
    for (const part of parts) part.afterStep();
    const isBusy = overlaps.isBusy || childsHand.isBusy || parts.some(({ actor }) => actor.drive?.isBusy);
    if (motion.hasSettled(isBusy)) this.nextTime = Infinity;
    for (const ring of this.ringing.takeRings(this.room.now)) this.emit(ring);
    this.sense();
    this.emit({ type: 'moved' });
  }

  private hear(cricket: Cricket, event: CricketEvent): void {
    if (event.type === 'felt') {
      // An input that comes between two frames must follow this millisecond's step, as a scheduled one does.
      this.takeDueStep();
      const { stimulus } = event;
      if (stimulus.type === 'sensor') for (const part of this.partsOf(cricket)) part.override(stimulus, true);
    } else if (event.type === 'power' || 'port' in event) {
      for (const { place, actor } of this.partsOf(cricket)) {
        if (event.type !== 'power' && event.port !== place.port) continue;
        if (actor.changes === 'motion') this.wake();
        else if (actor.changes === 'light') this.sense();
      }
    }
  }

  private wake(): void {
    if (this.startTime === undefined || this.hasLeft) return;
    this.motion.wake();
    const { now } = this.room;
    if (this.isResting) this.nextTime = now + STEP - ((now - this.startTime) % STEP);
  }

  private sense(): void {
    for (const part of this.parts) part.sense();
  }

  private cricketNamed(name: string | undefined): readonly [string, Cricket] | undefined {
    return [...this.crickets].find(([each]) => name === undefined || keyOf(each) === keyOf(name));
  }

  private partsOf(cricket: Cricket | undefined): LivePart[] {
    return this.parts.filter((part) => part.cricket === cricket);
  }

  private emit(report: WorldReport): void {
    for (const listener of this.listeners) listener({ time: this.room.now, ...report });
  }
}
