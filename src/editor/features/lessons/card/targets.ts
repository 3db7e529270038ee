import { devicesOf } from '../../../../language/body.ts';
import { type DeviceKind, PORTS } from '../../../../language/kit.ts';
import { WORD_SPELLINGS } from '../../../../language/words/index.ts';
import type { Category } from '../../../../parts/shared/word.ts';
import { waitsUnderMore } from '../../../blocks/categories.ts';
import { BlockEditor } from '../../../blocks/editor.ts';
import { mainStackSpot, paletteBlockSpot, paletteButtonSpot, type Spot } from '../../../blocks/spots.ts';
import { t } from '../../../i18n/translate.ts';
import { Panes } from '../../../studio/panes.ts';
import type { Studio } from '../../../studio/studio.ts';
import { needsBlocks } from '../../../studio/tools.ts';
import type { BuildPlace, ButtonName, Place } from '../format/lesson.ts';

/** What to point at just now: a place itself, or the control that leads to it. */
export interface Target extends Spot {
  /** A press on it only leads on towards the place. */
  readonly isOnTheWay?: boolean;
  /** A tool of Build's that is in hand already. */
  readonly isChosen?: boolean;
  /** A spot of Build's mat, and how far a drag from it goes, in pixels. */
  readonly onMat?: { readonly box: DOMRect; readonly drag: DOMPointInit };
}

/** In pixels. */
const RING_ON_MAT = 36;

/** The page is drawn in a microtask of its own, which may not be queued yet. */
export function afterDrawing(act: () => void): void {
  queueMicrotask(() => queueMicrotask(act));
}

/** A feature declares a control with `data-place`. Each name is looked for inside the one before it. */
function declared({ element: page }: Studio, ...names: string[]): Spot | undefined {
  const place = page.querySelector<HTMLElement>(names.map((name) => `[data-place="${name}"]`).join(' '));
  // Of a text, only the first line is pointed at.
  const textBox = place?.querySelector<HTMLElement>('[contenteditable]');
  const element = textBox?.querySelector('div') ?? place;
  if (!element) return undefined;
  return {
    element,
    reveal: () => element.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    focus: () => (textBox ?? element.querySelector<HTMLElement>('button, input') ?? element).focus(),
  };
}

function via(studio: Studio, name: string): Target | undefined {
  const spot = declared(studio, name);
  return spot && { ...spot, isOnTheWay: true };
}

function viaCategory(studio: Studio, category: Category): Target | undefined {
  return studio.tools.openCategory.peek() === category ? undefined : via(studio, `palette:${category}`);
}

/** The tab of the view that the program was last in. */
function toProgram(studio: Studio): Target | undefined {
  return via(studio, `view:${studio.view.peek()}`);
}

function spotTarget(studio: Studio, { spot, to = spot }: BuildPlace): Target | undefined {
  const [mat, plane] = [declared(studio, 'build-mat'), declared(studio, 'build-mat', 'millimetres')];
  if (!mat || !(plane?.element instanceof SVGGraphicsElement)) return undefined;
  const toScreen = plane.element.getScreenCTM() ?? undefined;
  const [from, end] = [
    DOMPoint.fromPoint(spot).matrixTransform(toScreen),
    DOMPoint.fromPoint(to).matrixTransform(toScreen),
  ];
  const { left, top, right, bottom } = mat.element.getBoundingClientRect();
  if ([from, end].some(({ x, y }) => x < left || x > right || y < top || y > bottom))
    return via(studio, 'whole-mat');
  const box = new DOMRect(from.x - RING_ON_MAT / 2, from.y - RING_ON_MAT / 2, RING_ON_MAT, RING_ON_MAT);
  return { ...mat, onMat: { box, drag: { x: end.x - from.x, y: end.y - from.y } } };
}

/** The tool, then its shape, and then the spot to use it on. */
function buildTarget(studio: Studio, place: BuildPlace): Target | undefined {
  if (!studio.isBuilding.peek()) return via(studio, 'view:build');
  const names = [`build:${place.tool}`, ...(place.shape ? [`shape:${place.shape}`] : [])];
  for (const name of names) {
    const control = declared(studio, name);
    const isChosen = control?.element.ariaPressed === 'true';
    if (!place.spot && name === names.at(-1)) return control && { ...control, isChosen };
    if (!isChosen) return via(studio, name);
  }
  return spotTarget(studio, place);
}

function partTarget(studio: Studio, device: DeviceKind): Target | undefined {
  const { runtime, roomView } = studio;
  if (studio.isBuilding.peek()) return toProgram(studio);
  const [facing, all] = [runtime.facing.peek(), runtime.liveCrickets.peek()];
  for (const cricket of [facing, ...all]) {
    const port = PORTS.find((each) => cricket.ports.peek()[each] === device);
    if (!port) continue;
    const index = all.indexOf(cricket);
    return roomView.isShown.peek() || cricket === facing
      ? declared(studio, `mat:${index}`, `port:${port}`)
      : via(studio, `cricket:${index}`);
  }
  if (roomView.isShown.peek()) return via(studio, 'see-all');
  return declared(studio, `tray:${device}`) ?? via(studio, 'tray-page');
}

function buttonTarget(studio: Studio, button: ButtonName): Target | undefined {
  const { runtime, roomView } = studio;
  if (button === 'text' || button === 'blocks' || button === 'build')
    return declared(studio, `view:${button}`);
  if (button === 'try-it' || button === 'put-back' || button === 'daylight')
    return declared(studio, button) ?? (studio.isBuilding.peek() ? undefined : via(studio, 'view:build'));
  if (studio.isBuilding.peek()) return declared(studio, `build:${button}`) ?? toProgram(studio);
  if (button === 'start-all' || button === 'see-all') return declared(studio, button);
  const facing = runtime.liveCrickets.peek().indexOf(runtime.facing.peek());
  if (button === 'cricket') return declared(studio, `mat:${facing}`, 'cricket-button');
  if (roomView.isShown.peek())
    return button === 'stop' ? declared(studio, 'stop-all') : via(studio, 'see-all');
  if (button === 'stop' || button === 'undo') return declared(studio, button);
  return (
    viaCategory(studio, 'sound') ?? paletteButtonSpot(studio.get(BlockEditor), t(`music.${button}.make`))
  );
}

function wantedFor(studio: Studio, place: Place): Target | undefined {
  if (place.kind === 'part') return partTarget(studio, place.device);
  if (place.kind === 'button') return buttonTarget(studio, place.button);
  if (place.kind === 'build') return buildTarget(studio, place);
  if (studio.isBuilding.peek()) return toProgram(studio);
  if (studio.roomView.isShown.peek()) return via(studio, 'see-all');
  const isInText = studio.view.peek() === 'text';
  switch (place.kind) {
    case 'block': {
      const { device } = WORD_SPELLINGS.get(place.word)?.word ?? {};
      const isWaiting = waitsUnderMore(
        device,
        devicesOf(studio.project.setup.peek()).map(({ kind }) => kind),
      );
      const category = isWaiting ? 'more' : place.category;
      return viaCategory(studio, category) ?? paletteBlockSpot(studio.get(BlockEditor), place.word);
    }
    case 'palette':
      return declared(studio, `palette:${place.category}`);
    case 'tool':
      return isInText && needsBlocks(place.tool)
        ? via(studio, 'view:blocks')
        : declared(studio, `tool:${place.tool}`);
    case 'cricket':
      return declared(studio, `cricket:${place.index}`);
    case 'stack':
      return isInText ? declared(studio, 'program-text') : mainStackSpot(studio.get(BlockEditor));
  }
}

/** On a compact page, what is in another pane is reached by that pane's tab. */
export function targetFor(studio: Studio, place: Place): Target | undefined {
  const target = wantedFor(studio, place);
  const { compact, showsTable } = studio.get(Panes);
  if (!target || !compact.peek()) return target;
  const { element } = target;
  if (element.closest('.table-room'))
    return element.getClientRects().length > 0 ? target : via(studio, 'view:table');
  if (!element.closest('.program-room')) return target;
  if (showsTable.peek()) return toProgram(studio);
  return (!element.closest('.toolbar') && via(studio, 'open-panel')) || target;
}
