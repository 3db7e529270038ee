import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { is } from 'valibot';
import { faultIn, type InventionFault } from '../../../../invention/format/faults.ts';
import { InventionSchema } from '../../../../invention/format/schema.ts';
import {
  EMPTY_INVENTION,
  type Invention,
  matSizeOf,
  type Piece,
  type Spot,
} from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import type { Fix, Saying } from '../../../model/notices.ts';
import { unlessEmpty } from '../../../model/placed-parts.ts';
import { useStudio } from '../../../studio/context.ts';
import type { Studio } from '../../../studio/studio.ts';
import { mend } from '../edits/mend.ts';
import { addPiece, freshName, remove } from '../edits/pieces.ts';
import { pieceNamed, type Thing } from '../edits/things.ts';
import { Camera } from './camera.ts';
import type { BuildTool, Gesture, Point } from './tool.ts';

const REACH_IN_PIXELS = { mouse: 12, keys: 12, finger: 22 } as const;
const TAP_IN_PIXELS = { mouse: 4, keys: 0, finger: 8 } as const;

function explain(fault: InventionFault | undefined): string {
  return fault && 'most' in fault && fault.cause !== 'past-matSize'
    ? t(`build.limits.${fault.cause}`, { most: fault.most })
    : t('build.cannot');
}

/** The Build view's state, and the one way in which its tools change the invention. */
export class Builder {
  private readonly draft = signal<Invention | undefined>(undefined);
  /** As the project has it. */
  readonly invention: ReadonlySignal<Invention> = computed(
    () => this.studio.project.invention.value ?? EMPTY_INVENTION,
  );
  /** As the mat shows it, with whatever a gesture is in the middle of. */
  readonly shown: ReadonlySignal<Invention> = computed(() => this.draft.value ?? this.invention.value);
  readonly camera = new Camera(computed(() => matSizeOf(this.invention.value)));
  /** With none, the Arrow is in hand. */
  readonly tool: Signal<BuildTool | undefined> = signal(undefined);
  /** The invention has been let go, and a press on the mat is the child's hand. */
  readonly isPlaying: ReadonlySignal<boolean> = computed(() => this.studio.runtime.invention.isLetGo.value);
  readonly selected: Signal<Thing | undefined> = signal(undefined);
  readonly selectedPiece: ReadonlySignal<Piece | undefined> = computed(() => {
    const thing = this.selected.value;
    return thing?.kind === 'piece' ? pieceNamed(this.shown.value, thing.name) : undefined;
  });
  /** Where the pointer or the keyboard's cursor is, while it is over the mat. */
  readonly pointer: Signal<Point | undefined> = signal(undefined);
  readonly message: Signal<(Saying & { readonly spot: Spot }) | undefined> = signal(undefined);
  readonly gesture: Signal<(Gesture & { readonly start: Point }) | undefined> = signal(undefined);
  /** What snaps to a piece that has just been put down. The view provides it. */
  settle: (invention: Invention, name: string, reach: number) => Invention = (invention) => invention;
  /** The piece that the keyboard's cursor last went to. */
  visited: string | undefined;
  private hasTravelled = false;
  private lastMade: Invention | undefined;

  constructor(readonly studio: Studio) {
    studio.project.invention.subscribe((invention) => {
      // The other view may not have the tool that is in hand.
      const hasTurned = (invention?.view ?? 'side') !== (this.lastMade?.view ?? 'side');
      if (invention === this.lastMade) return;
      // Undo or another view has changed it, so a joint's or a part's number may now mean another.
      this.lastMade = invention;
      this.cancel();
      if (hasTurned) this.tool.value = undefined;
      this.message.value = undefined;
      if (this.selected.peek()?.kind !== 'piece') this.selected.value = undefined;
    });
    this.isPlaying.subscribe((isPlaying) => {
      if (!isPlaying) return;
      if (this.tool.peek()) this.choose(undefined);
      this.selected.value = this.message.value = undefined;
    });
    studio.project.openings.subscribe(() => {
      this.choose(undefined);
      this.selected.value = undefined;
      this.camera.zoom.value = 1;
    });
  }

  choose(tool: BuildTool | undefined): void {
    this.cancel();
    if (tool && this.isPlaying.peek()) this.studio.runtime.invention.putBack();
    batch(() => {
      this.tool.value = tool;
      this.message.value = undefined;
      if (tool) this.selected.value = undefined;
    });
    tool?.pickUp?.(this);
  }

  /** It stands beside the spot until the next press. */
  say(spot: Spot, text: string, fix?: Fix): void {
    this.message.value = { tone: 'warning', spot, text, fix };
  }

  /** Shows how it would be, and leaves the project as it is. */
  preview(invention: Invention | undefined): void {
    this.draft.value = invention;
  }

  /** A stored project with a fault would not open again, so it says what is wrong with one. */
  allows(invention: Invention): boolean {
    const fault = faultIn(invention, this.studio.project.crickets.peek()[0].name);
    if (!fault && is(InventionSchema, invention)) return true;
    this.say(this.pointer.peek() ?? this.selectedPiece.peek() ?? this.camera.middle.peek(), explain(fault));
    return false;
  }

  /** One step of Undo, unless the last edit named the same `gesture`. Past a limit, it says so and gives false. */
  edit(change: (invention: Invention) => Invention, gesture?: object): boolean {
    const before = this.invention.peek();
    const changed = change(before);
    if (changed === before) return true;
    const after = mend(changed);
    if (!this.allows(after)) return false;
    this.lastMade = unlessEmpty(after);
    batch(() => {
      this.draft.value = undefined;
      this.studio.project.changeInvention(this.lastMade, gesture);
    });
    return true;
  }

  /** Makes an edit that puts down the piece of this name, and lets it snap. */
  drop(name: string, change: (invention: Invention) => Invention, gesture?: object): boolean {
    const { reach } = this.pointer.peek() ?? this.pointAt(this.camera.middle.peek(), 'finger');
    return this.edit((invention) => this.settle(change(invention), name, reach), gesture);
  }

  /** Gives the name that the piece got, or nothing past a limit. `also` is part of the same edit. */
  add(piece: Piece, also = (invention: Invention): Invention => invention): string | undefined {
    const name = freshName(this.invention.peek(), piece.name);
    return this.drop(name, (invention) => also(addPiece(invention, piece))) ? name : undefined;
  }

  remove(thing: Thing): void {
    if (this.edit((invention) => remove(invention, thing))) this.selected.value = undefined;
  }

  focusMat(): void {
    this.camera.element?.focus({ preventScroll: true });
  }

  /** The keyboard's cross, where the pointer last was. */
  showCursor(): Point {
    const spot = this.pointer.peek() ?? this.selectedPiece.peek() ?? this.camera.middle.peek();
    const point = this.pointAt(spot, 'keys');
    this.pointer.value = point;
    return point;
  }

  /** From a button to the mat, where the keys go on working. */
  goToMat(): void {
    this.focusMat();
    this.showCursor();
  }

  pointAt({ x, y }: Spot, by: Point['by'], isShifted = false): Point {
    const pixel = this.camera.pixel.peek();
    return { x, y, by, pixel, reach: REACH_IN_PIXELS[by] * pixel, isShifted };
  }

  press(point: Point, begin: (point: Point) => Gesture | undefined): void {
    this.endGesture()?.cancel?.();
    this.message.value = undefined;
    this.pointer.value = point;
    this.hasTravelled = false;
    const gesture = begin(point);
    this.gesture.value = {
      start: point,
      move: (to) => gesture?.move?.(to),
      up: (to, isTap) => gesture?.up?.(to, isTap),
      cancel: () => gesture?.cancel?.(),
    };
  }

  move(point: Point): void {
    const gesture = this.gesture.peek();
    batch(() => {
      this.pointer.value = point;
      if (!gesture) return;
      const pixels = Math.hypot(point.x - gesture.start.x, point.y - gesture.start.y) / point.pixel;
      this.hasTravelled ||= pixels > TAP_IN_PIXELS[point.by];
      if (this.hasTravelled) gesture.move?.(point);
    });
  }

  release(point: Point): void {
    batch(() => this.endGesture()?.up?.(point, !this.hasTravelled));
  }

  /** Drops the gesture, and whatever else the tool has half done. False if there was nothing. */
  cancel(): boolean {
    const gesture = this.endGesture();
    gesture?.cancel?.();
    return !!this.tool.peek()?.cancel?.(this) || !!gesture;
  }

  /** In the middle of a gesture, Undo only takes that back. */
  travel(direction: 'undo' | 'redo'): void {
    const wasInGesture = !!this.gesture.peek();
    this.cancel();
    if (!wasInGesture) this.studio.project.travel(direction);
  }

  private endGesture(): Gesture | undefined {
    const gesture = this.gesture.peek();
    this.gesture.value = this.draft.value = undefined;
    return gesture;
  }
}

export function useBuilder(): Builder {
  return useStudio().get(Builder);
}
