import './reading.css';
import { effect, type Signal, signal, untracked } from '@preact/signals';
import { BlockEditor } from '../../blocks/editor.ts';
import { spokenBlockAt } from '../../blocks/spoken.ts';
import { isClick, isOn } from '../../blocks/tools/presses.ts';
import { attempt } from '../../browser/attempt.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import { DOUBLE_CLICK_TIME } from '../../ui/double-click.ts';
import { Narrator } from './narrator.ts';
import { newsAround, newsIn, paragraphAt, wordsOf } from './page-words.ts';

const KEY = 'katydid-read-aloud';
/** In milliseconds: long enough to gather what one click changes. */
const GATHER = 150;

/** While it is on, news is read as it comes, and words and blocks when they are clicked or reached by keys. */
export class ReadAloud {
  readonly isOn: Signal<boolean> = signal(attempt(() => localStorage.getItem(KEY)) === 'on');
  /** The last thing that was asked for had no voice. */
  readonly lacksVoice: Signal<boolean> = signal(false);
  private readonly narrator = new Narrator();
  /** What each paragraph of news said when it was last seen. */
  private seen = new Map<Element, string>();
  private hasWarned = false;

  constructor(private readonly studio: Studio) {}

  connect(): void {
    effect(() => (this.isOn.value ? untracked(() => this.listen()) : undefined));
  }

  toggle(): void {
    const isOn = !this.isOn.peek();
    attempt(() => (isOn ? localStorage.setItem(KEY, 'on') : localStorage.removeItem(KEY)));
    this.lacksVoice.value = this.hasWarned = false;
    this.isOn.value = isOn;
  }

  /** Says how it works. Safari lets a page speak only once a click has made it do so. */
  introduce(element: Element): void {
    const onSilence = (): void => {
      this.lacksVoice.value = this.hasWarned = true;
    };
    this.narrator.add({ element, lines: [t('reading.how')], isCurrent: () => true, onSilence });
  }

  /** Gives the way to stop listening. */
  private listen(): () => void {
    const { studio, narrator } = this;
    let [press, timer]: [PointerEvent | undefined, number | undefined] = [undefined, undefined];
    let [isByKeys, clickedAt] = [false, Number.NEGATIVE_INFINITY];
    const observer = new MutationObserver(() => {
      timer ??= window.setTimeout(() => {
        timer = undefined;
        this.readNews();
      }, GATHER);
    });
    observer.observe(studio.element, { subtree: true, childList: true, characterData: true });
    this.freshNews();
    const listeners = [
      studio.listen('pointerdown', (event) => ([press, isByKeys] = [event, false])),
      studio.listen('pointerup', (event) => {
        if (press?.button !== 0 || !isClick(press, event) || !(press.target instanceof Element)) return;
        const isSecondHalf = performance.now() - clickedAt < DOUBLE_CLICK_TIME;
        clickedAt = performance.now();
        this.onClick(press.target, isSecondHalf);
      }),
      studio.listen('click', (event) => isOn(event, 'button.stop') && narrator.stop()),
      studio.listen('keydown', ({ key }) => {
        isByKeys = key !== 'Escape';
        if (!isByKeys) narrator.stop();
      }),
      studio.listen('focusin', (event) => isByKeys && this.onFocus(event)),
      // A browser goes on speaking after its page has gone.
      studio.listen('pagehide', () => narrator.stop()),
    ];
    return () => {
      for (const stopListening of listeners) stopListening();
      observer.disconnect();
      clearTimeout(timer);
      narrator.stop();
    };
  }

  private onClick(target: Element, isSecondHalf: boolean): void {
    // Any other tool has its own answer to a click on a block.
    const block = this.studio.tools.inHand.peek() === 'arrow' ? this.blockAt(target) : undefined;
    const element = block?.element ?? paragraphAt(target);
    const isBeingRead = element === this.narrator.element;
    if (!element || (isBeingRead && isSecondHalf)) return;
    this.narrator.stop();
    if (!isBeingRead) this.read(element, true, block?.lines);
  }

  private onFocus({ target, relatedTarget }: FocusEvent): void {
    if (!(target instanceof Element)) return;
    const [block, news] = [this.blockAt(target), newsAround(target)];
    if (block && block.element !== this.narrator.element) {
      this.narrator.stop();
      this.read(block.element, false, block.lines);
    } else if (news && !(relatedTarget instanceof Node && news.contains(relatedTarget))) {
      this.narrator.stop();
      for (const paragraph of newsIn(news)) this.seen.delete(paragraph);
      this.readNews();
    }
  }

  private blockAt(target: Element): ReturnType<typeof spokenBlockAt> {
    return spokenBlockAt(this.studio.get(BlockEditor), target);
  }

  private freshNews(): Element[] {
    const before = this.seen;
    this.seen = new Map(newsIn(this.studio.element).map((each) => [each, wordsOf(each)]));
    // A window repeats the alerts that it covers.
    const fresh = [...this.seen].filter(([each, words]) => words.trim() && words !== before.get(each));
    return [...new Map(fresh.map(([each, words]) => [words, each])).values()];
  }

  private readNews(): void {
    this.narrator.dropOutdated();
    for (const paragraph of this.freshNews()) this.read(paragraph, false);
  }

  /** That there is no voice is said for every click, but only once for what nobody asked to hear. */
  private read(element: Element, isClicked: boolean, ofBlock?: readonly string[]): void {
    const lines = ofBlock ?? [wordsOf(element)];
    // A toast may fade sooner than it can be said.
    const isCurrent = (): boolean =>
      element.matches('.toast') || (element.isConnected && (!!ofBlock || wordsOf(element) === lines[0]));
    const onSilence = (): void => {
      if (isClicked || !this.hasWarned) this.studio.notices.showAlert(t('reading.noVoice'));
      this.hasWarned = true;
    };
    this.narrator.add({ element, lines, isCurrent, onSilence });
  }
}
