// A picture that is drawn from SVG text knows nothing of the page, so it must carry what the style sheets gave it.
const PAINTS = ['fill', 'stroke', 'stroke-width', 'stroke-linecap', 'stroke-linejoin', 'opacity'];
const MOVES = ['transform', 'translate', 'rotate', 'scale'];
/** Labels and cursors are for whoever is playing. */
const LEFT_OUT = '.build-devices text, .build-thread, .build-cursor';
const SVG = 'http://www.w3.org/2000/svg';

function create(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

function copyOf(drawing: SVGSVGElement): SVGSVGElement {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const styled = '[class], [style], [data-joint]';
  const copies = copy.querySelectorAll<SVGElement>(styled);
  drawing.querySelectorAll(styled).forEach((element, index) => {
    const style = getComputedStyle(element);
    const moves = MOVES.filter((name) => style.getPropertyValue(name) !== 'none');
    for (const name of [...PAINTS, ...moves, ...(moves.length > 0 ? ['transform-origin'] : [])])
      copies[index]?.style.setProperty(name, style.getPropertyValue(name));
  });
  for (const element of copy.querySelectorAll(LEFT_OUT)) element.remove();
  return copy;
}

/** What the stage shows at this moment, as the text of one SVG that fits itself into this size. */
export function snapshotOf(stage: HTMLElement, [width, height]: readonly [number, number]): string {
  const frame = stage.getBoundingClientRect();
  const boxOf = (element: Element): Record<'x' | 'y' | 'width' | 'height', number> => {
    const box = element.getBoundingClientRect();
    return { x: box.x - frame.x, y: box.y - frame.y, width: box.width, height: box.height };
  };
  const picture = create('svg', { width, height, viewBox: `0 0 ${frame.width} ${frame.height}` });
  for (const element of stage.querySelectorAll('.mat, .mat > h2, .device-state, svg:not(svg svg, .lucide)')) {
    const box = boxOf(element);
    const style = getComputedStyle(element);
    if (element instanceof SVGSVGElement) {
      const copy = picture.appendChild(copyOf(element));
      for (const [key, value] of Object.entries({ ...box, overflow: style.overflowX }))
        copy.setAttribute(key, String(value));
    } else if (element.matches('.mat')) {
      picture.append(create('rect', { ...box, rx: 18, fill: style.backgroundColor }));
    } else {
      const words = create('text', {
        x: box.x + box.width / 2,
        y: box.y + box.height / 2,
        fill: style.color,
        style: `font: bold ${style.fontSize} sans-serif; text-anchor: middle; dominant-baseline: central`,
      });
      // XML has no way to write these, and one would spoil the whole picture.
      words.textContent = (element.textContent ?? '').replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
      picture.append(words);
    }
  }
  const tokens = getComputedStyle(stage.querySelector('.true-colours') ?? stage);
  return new XMLSerializer()
    .serializeToString(picture)
    .replace(/var\((--[\w-]+)\)/g, (whole, name: string) => tokens.getPropertyValue(name) || whole);
}
