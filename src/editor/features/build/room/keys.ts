import { boundsOfPiece, isInPiece, outlineOnMat } from '../../../../invention/geometry/piece.ts';
import { spotOf } from '../../../../invention/geometry/space.ts';
import { isTyping } from '../../../ui/is-typing.ts';
import { shortcutKey } from '../../../ui/shortcut-key.ts';
import { middleOf } from '../edits/attached.ts';
import { describePiece } from '../hand/describe.ts';
import type { Builder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';

export const ZOOM_STEP = 1.4;
/** In pixels. Shift takes small steps. */
const STRIDE = { usual: 16, small: 2 };
const WAYS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The tool in hand, or else the first. */
function goToTools({ studio }: Builder): void {
  const tools = [...studio.element.querySelectorAll<HTMLElement>('.build-shelf [data-tool]')];
  (tools.find((tool) => tool.ariaPressed === 'true') ?? tools[0])?.focus();
}

/** Takes the cursor to the next piece, or the one before, and reads it out. In mid-drag, that joins two pieces. */
function goToPiece(builder: Builder, step: number): void {
  const invention = builder.invention.peek();
  const { pieces } = invention;
  const now = pieces.findIndex(({ name }) => name === builder.visited);
  const piece = pieces.at((now < 0 ? Math.min(0, step) : now + step) % pieces.length);
  if (!piece) return;
  const pose = builder.studio.runtime.invention.world.peek()?.poseOf(piece.name);
  const middle = middleOf(boundsOfPiece(piece, pose));
  const spot = [middle, ...outlineOnMat(piece, pose).map(spotOf)].find((each) =>
    isInPiece(piece, each, pose, 0.1),
  );
  builder.visited = piece.name;
  if (!builder.tool.peek() && !builder.isPlaying.peek() && !builder.gesture.peek())
    builder.selected.value = { kind: 'piece', name: piece.name };
  builder.camera.reveal(spot ?? middle);
  builder.move(builder.pointAt(spot ?? middle, 'keys'));
  builder.studio.notices.announce(describePiece(invention, piece));
}

/** The arrows move a cursor. Enter clicks where it is, and Space presses there, and then lets go. True if the key was used. */
export function onKeyOnMat(
  builder: Builder,
  event: KeyboardEvent,
  begin: (point: Point) => Gesture | undefined,
): boolean {
  const { camera } = builder;
  const { key } = event;
  const way = WAYS[key];
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (way) {
    const { x, y, pixel } = builder.showCursor();
    const stride = STRIDE[event.shiftKey ? 'small' : 'usual'] * pixel;
    const spot = camera.keepOnMat({ x: x + way[0] * stride, y: y + way[1] * stride });
    camera.reveal(spot);
    builder.move(builder.pointAt(spot, 'keys'));
  } else if (key === 'Enter' || key === ' ') {
    if (event.repeat) return true;
    const [point, isHolding] = [builder.showCursor(), !!builder.gesture.peek()];
    if (!isHolding) builder.press(point, begin);
    if (isHolding || key === 'Enter') builder.release(point);
  } else if (key === '+' || key === '=') camera.zoomBy(ZOOM_STEP, builder.pointer.peek());
  else if (key === '-') camera.zoomBy(1 / ZOOM_STEP, builder.pointer.peek());
  else if (key === 'Escape' && builder.gesture.peek()) builder.cancel();
  else if (key === '0') camera.zoom.value = 1;
  else if (shortcutKey(event) === 'n') goToPiece(builder, event.shiftKey ? -1 : 1);
  else return false;
  return true;
}

/** Keys that work wherever the focus is. */
export function onKeyAnywhere(builder: Builder, event: KeyboardEvent): void {
  if (isTyping(event) || document.querySelector('dialog:modal, :popover-open')) return;
  const key = shortcutKey(event);
  const thing = builder.selected.peek();
  if (key === 'escape') {
    if (builder.cancel()) return;
    if (builder.message.peek()) builder.message.value = undefined;
    else if (thing) builder.selected.value = undefined;
    else builder.choose(undefined);
  } else if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y')) {
    event.preventDefault();
    builder.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  } else if (thing && (key === 'delete' || key === 'backspace') && !builder.cancel()) builder.remove(thing);
  else if (!event.ctrlKey && !event.metaKey && !event.altKey) {
    if (key === 't') goToTools(builder);
    if (key === 'w') builder.goToMat();
  }
}
