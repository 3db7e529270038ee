import { writeFileSync } from 'node:fs';
import { blankCricket } from '../../src/project/project.ts';
import { writeFragment } from '../../src/project/share-link.ts';
import { type Driver, until } from './driver.ts';

export const KEYS = { enter: '\ue007', escape: '\ue00c', control: '\ue009', home: '\ue011', end: '\ue010' };

/** Runs in the page: the box of the first match in sight that has this name, if it is not covered. */
function boxOf(selector: string, name: string | null) {
  const root = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document;
  for (const element of root.querySelectorAll(selector)) {
    const names = [element.getAttribute('aria-label'), element.textContent];
    if (name !== null && !names.some((each) => each?.replace(/\s+/g, ' ').trim() === name)) continue;
    const { x, y, width, height } = element.getBoundingClientRect();
    const top = document.elementFromPoint(x + width / 2, y + height / 2);
    if (width > 0 && top && (element.contains(top) || element.closest('svg, .sheet-ruler')))
      return { x: x + width / 2, y: y + height / 2, left: x, top: y, width, height };
  }
  return null;
}

/** Runs in the page: notes errors, what is saved as a file, how loud each sound is, and workers' answers. */
function spy() {
  const seen = { errors: [], files: [], peaks: [], answers: 0 };
  Object.assign(window, { seen });
  addEventListener('error', ({ message }) => seen.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => seen.errors.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => seen.errors.push(violatedDirective));
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    seen.files.push(blob);
    return createObjectURL(blob);
  };
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...message) {
    this.addEventListener('message', () => seen.answers++);
    postMessage.apply(this, message);
  };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...times) {
    seen.peaks.push(this.buffer.getChannelData(0).reduce((peak, sample) => Math.max(peak, sample), 0));
    start.apply(this, times);
  };
}

const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
const [DOWN, UP] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

/** The page as a child uses it, with the browser's own pointer and key events. */
export class Child {
  constructor(
    readonly driver: Driver,
    private readonly url: string,
    private readonly picturePrefix = '',
  ) {}

  async ask(question, ...args) {
    const call = `(${question})(...${JSON.stringify(args)})`;
    return JSON.parse(
      await this.driver.evaluate(`Promise.resolve(${call}).then((v) => JSON.stringify(v ?? null))`),
    );
  }

  /** With programs, it follows a share link to a project that has a Cricket for each. */
  async arrive(...sources: string[]) {
    const [first, ...others] = sources.map((source, at) => ({
      ...blankCricket(`Cricket ${at + 1}`),
      source,
    }));
    await this.driver.go('about:blank');
    await this.driver.go(
      this.url + (first ? writeFragment({ name: 'Shared', crickets: [first, ...others] }) : ''),
    );
    await this.find('.blocklyFlyout text');
    await this.ask(spy);
  }

  /** Waits until it has stopped moving, too. */
  find(selector: string, name: string | null = null) {
    let before: string;
    return until(`${selector} ${name ?? ''}`, async () => {
      const box = await this.ask(boxOf, selector, name);
      const isStill = JSON.stringify(box) === before;
      before = JSON.stringify(box);
      return isStill && box;
    });
  }

  block(label: string) {
    return this.find('.workspace .blocklySvg .blocklyBlock > g > text', label);
  }

  pointer(...actions: object[]) {
    return this.driver.perform([
      { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions },
    ]);
  }

  click(point) {
    return this.pointer(moveTo(point), DOWN, UP);
  }

  async press(...names: string[]) {
    for (const name of names) await this.click(await this.find('button, [role^=menuitem]', name));
  }

  async hold(point, meanwhile: () => Promise<unknown>) {
    await this.pointer(moveTo(point), DOWN);
    await meanwhile();
    await this.pointer(UP);
  }

  drag(from, to) {
    const path = [0.1, 0.3, 0.6, 0.9, 1].flatMap((part) => [
      moveTo({ x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part }),
      { type: 'pause', duration: 50 },
    ]);
    return this.pointer(moveTo(from), DOWN, ...path, UP);
  }

  type(keys: string, held = '') {
    const strokes = [...keys].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    const actions = held
      ? [{ type: 'keyDown', value: held }, ...strokes, { type: 'keyUp', value: held }]
      : strokes;
    return this.driver.perform([{ type: 'key', id: 'keys', actions }]);
  }

  /** Waits until what matches the selector says this. */
  sees(selector: string, words: RegExp) {
    return until(`${selector} to say ${words}`, async () => {
      const text = await this.ask(
        (all) => [...document.querySelectorAll(all)].map((each) => each.value ?? each.textContent).join('\n'),
        selector,
      );
      if (!words.test(text.replaceAll('\u00a0', ' '))) throw new Error(`It says: ${text.slice(0, 400)}`);
      return true;
    });
  }

  styleOf(selector: string, property: string) {
    return this.ask((one, name) => getComputedStyle(document.querySelector(one))[name], selector, property);
  }

  async picture(name: string) {
    // WebKit's screenshot is of a frame that was drawn a little earlier.
    await this.ask(
      'async () => { for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame) }',
    );
    writeFileSync(`${this.picturePrefix}${name}.png`, await this.driver.screenshot(), 'base64');
  }
}
