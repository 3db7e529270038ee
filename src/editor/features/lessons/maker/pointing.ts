// Turns what the teacher clicks into the names of a `point:` line. Her clicks go on to do what they always do.
import { PORTS } from '../../../../language/kit.ts';
import { keyOf } from '../../../../language/spelling.ts';
import { BlockEditor } from '../../../blocks/editor.ts';
import { shapeOf } from '../../../blocks/shape.ts';
import { paletteButtonSpot } from '../../../blocks/spots.ts';
import { blockUnder, isClick, isOn } from '../../../blocks/tools/presses.ts';
import { t } from '../../../i18n/translate.ts';
import type { Studio } from '../../../studio/studio.ts';
import { nameOfShape } from '../card/trimming.ts';
import { placesByName } from '../format/places.ts';

/** By `data-place`, where the name does not follow from that. */
const NAMES: Readonly<Record<string, string>> = {
  'tool:first': 'tool magic wand',
  'tool:second': 'tool second wand',
  'palette:mine': 'palette my blocks',
  undo: 'tool undo',
  stop: 'tool stop',
  'stop-all': 'tool stop',
  'build:undo': 'tool undo',
  'build:stop': 'tool stop',
  'cricket-button': 'button cricket',
  'program-text': 'stack',
  daylight: 'daylight',
};
/** These only lead to a place, and the ring finds its own way through them. */
const ON_THE_WAY =
  '.maker, .maker-bar, dialog, [popover], [data-place="tray-page"], [data-place="view:table"], [data-place="whole-mat"]';

function placeOf(element: Element | null | undefined): string {
  return element?.closest<HTMLElement>('[data-place]')?.dataset.place ?? '';
}

function nameOfControl({ project, runtime }: Studio, element: Element): string {
  const place = placeOf(element);
  const [kind = '', which = ''] = place.split(':');
  const crickets = project.crickets.peek();
  if (NAMES[place]) return NAMES[place];
  if (kind === 'cricket') return `cricket ${crickets[Number(which)]?.name}`;
  if (kind === 'tray') return `part ${which}`;
  if (kind === 'port') {
    const [, mat] = placeOf(element.closest('[data-place^="mat:"]')).split(':');
    const { ports } = crickets[Number(mat)] ?? runtime.facing.peek().setup.peek();
    return `part ${ports[PORTS.find((port) => port === which) ?? 'a']}`;
  }
  if (which.startsWith('part-')) return which.replace('part-', 'tray ');
  if (kind === 'view') return `button ${which}`;
  return which ? `${kind} ${which}` : `button ${kind.replace('-', ' ')}`;
}

/** Build's tool in hand, and where on the mat it was used. */
function nameOnMat(studio: Studio, down: PointerEvent, up: PointerEvent): string | undefined {
  const find = (selector: string): Element | null => studio.element.querySelector(selector);
  const plane = find('[data-place="build-mat"] [data-place="millimetres"]');
  const isOver = (event: PointerEvent): boolean =>
    !!document.elementFromPoint(event.x, event.y)?.closest('[data-place="build-mat"]');
  const tool =
    find('[data-place^="shape:"][aria-pressed="true"]') ??
    find('[data-place^="build:"][aria-pressed="true"]:not([data-place^="build:look"])');
  if (!tool || !(plane instanceof SVGGraphicsElement) || !isOver(up)) return undefined;
  const spotOf = ({ x, y }: PointerEvent): string => {
    const spot = new DOMPoint(x, y).matrixTransform(plane.getScreenCTM()?.inverse());
    return [spot.x, spot.y].map((each) => Math.max(0, Math.floor(each))).join(' ');
  };
  const name = nameOfControl(studio, tool);
  // A drawn outline ends where it began.
  const isDrag = isOver(down) && !isClick(down, up) && name !== 'build draw';
  return `${name} at ${isDrag ? `${spotOf(down)} to ` : ''}${spotOf(up)}`;
}

function nameAmongBlocks(studio: Studio, event: Event, mayBeDrag: boolean): string | undefined {
  const editor = studio.get(BlockEditor);
  const under = blockUnder(event, editor.workspace);
  const block = under?.isShadow() ? under.getParent() : under;
  if (block?.isInFlyout) return `block ${nameOfShape(shapeOf(block))}`;
  const isEditing = studio.tools.chosen.peek() === 'arrow' && !!under?.isShadow();
  if (block) return mayBeDrag || isEditing ? undefined : 'stack';
  const button = (['melody', 'rhythm'] as const).find((kind) =>
    paletteButtonSpot(editor, t(`music.${kind}.make`))?.element.contains(event.target as Node),
  );
  return button && `button new ${button}`;
}

/** A category that was opened to reach a block, or a tool that was taken to use it, gives way to what it led to. */
export function withPlace(names: readonly string[], name: string): string[] {
  const last = names.at(-1) ?? '';
  const ledThere =
    last === name ||
    name.startsWith(`${last} at `) ||
    (last.startsWith('palette ') && /^(?:block|palette|button new) /.test(name)) ||
    (last === 'build shapes' && name.startsWith('shape '));
  return [...(ledThere ? names.slice(0, -1) : names), name];
}

/** `hear` gets nothing for a control that no lesson can point at. Returns the way to stop. */
export function listenForPlaces(studio: Studio, hear: (name: string | undefined) => void): () => void {
  const pass = (name: string): void => {
    const known = placesByName(studio.project.crickets.peek().map((cricket) => cricket.name));
    hear(known.has(keyOf(name)) || known.has(name.replace(/ at [\d to]+$/, '')) ? name : undefined);
  };
  const useControl = (event: Event): void => {
    const { target } = event;
    if (
      target instanceof Element &&
      !isOn(event, ON_THE_WAY) &&
      isOn(event, 'button, input, [data-place^="port:"], [data-place="program-text"]')
    )
      pass(nameOfControl(studio, target));
  };
  const useBlocks = (event: Event, mayBeDrag: boolean): void => {
    const name = nameAmongBlocks(studio, event, mayBeDrag);
    if (name) pass(name);
  };
  let down: PointerEvent | undefined;
  const stops = [
    studio.listen('pointerdown', (event) => {
      down = isOn(event, ON_THE_WAY) ? undefined : event;
      useControl(event);
      useBlocks(event, true);
    }),
    studio.listen('pointerup', (event) => {
      if (!down) return;
      const onMat = studio.isBuilding.peek() && nameOnMat(studio, down, event);
      if (onMat) pass(onMat);
      else if (isClick(down, event)) useBlocks(down, false);
    }),
    studio.listen('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      useControl(event);
      useBlocks(event, false);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
