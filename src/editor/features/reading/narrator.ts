import { locale } from '../../i18n/translate.ts';
import { passagesOf } from './voices.ts';

/** In milliseconds. Some browsers list their voices a while after they are first asked. */
const VOICES_TIMEOUT = 2000;
const MARK = 'data-being-read';

export interface Reading {
  /** It is marked while it is read. */
  readonly element: Element;
  /** The voice pauses after each. */
  readonly lines: readonly string[];
  /** False once its words have left the screen. */
  isCurrent(): boolean;
  /** Called if some of it has no voice, or its voice fails. */
  onSilence(): void;
}

/** Reads one thing after another, with the device's own voices. */
export class Narrator {
  private queue: Reading[] = [];
  /** The browser forgets to report on an utterance that nothing holds. */
  private utterance: SpeechSynthesisUtterance | undefined;
  private waitForVoices: AbortController | undefined;
  private hasWaited = false;

  get element(): Element | undefined {
    return this.queue[0]?.element;
  }

  add(reading: Reading): void {
    if (this.queue.push(reading) === 1) this.begin();
  }

  stop(): void {
    this.keep([]);
  }

  dropOutdated(): void {
    this.keep(this.queue.filter((reading) => reading.isCurrent()));
  }

  private keep(queue: Reading[]): void {
    const [before] = this.queue;
    this.queue = queue;
    if (before === queue[0]) return;
    before?.element.removeAttribute(MARK);
    this.waitForVoices?.abort();
    if (this.utterance) {
      this.utterance = undefined;
      speechSynthesis.cancel();
    }
    this.begin();
  }

  private begin(): void {
    const [reading] = this.queue;
    if (!reading) return;
    reading.element.setAttribute(MARK, '');
    const voices = window.speechSynthesis?.getVoices() ?? [];
    const passages = reading.lines.flatMap((line) => passagesOf(line, voices, locale(), navigator.languages));
    const lacksVoice = passages.some(({ voice }) => !voice);
    if (lacksVoice && window.speechSynthesis && !this.hasWaited) {
      this.beginLater();
      return;
    }
    if (lacksVoice) reading.onSilence();
    // With no voice named, the browser would pick its default, which may be a server's.
    const utterances = passages.flatMap(({ text, voice }) =>
      voice ? Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang }) : [],
    );
    this.speak(reading, utterances);
  }

  private beginLater(): void {
    const wait = new AbortController();
    const retry = (): void => {
      wait.abort();
      this.begin();
    };
    const timer = setTimeout(() => {
      this.hasWaited = true;
      retry();
    }, VOICES_TIMEOUT);
    wait.signal.onabort = () => clearTimeout(timer);
    speechSynthesis.addEventListener('voiceschanged', retry, { signal: wait.signal });
    this.waitForVoices = wait;
  }

  private speak(reading: Reading, [utterance, ...rest]: readonly SpeechSynthesisUtterance[]): void {
    this.utterance = utterance;
    if (!utterance) {
      this.keep(this.queue.slice(1));
      return;
    }
    utterance.onend = () => this.utterance === utterance && this.speak(reading, rest);
    utterance.onerror = ({ error }) => {
      if (this.utterance !== utterance) return;
      // Another tab has spoken, or the page has just loaded and may not speak before a click.
      if (!['canceled', 'interrupted', 'not-allowed'].includes(error)) reading.onSilence();
      this.speak(reading, []);
    };
    speechSynthesis.speak(utterance);
  }
}
