import type { Page } from 'playwright-core';

export const RATE = 24_000;
const SECONDS = 20;
const AUDIBLE = 0.01;

type Hardware = 'working' | 'blocked' | 'frozen';

/**
 * Gives the page an AudioContext that is an offline one underneath, and whose time is the page's paused clock.
 * The page builds its real graph in it, which Chromium renders when the test asks for the recording.
 */
export function withAudio(hardware: Hardware = 'working') {
  const script = `{
    let context;
    let openedAt;
    window.AudioContext = class extends OfflineAudioContext {
      constructor() {
        super(1, ${SECONDS * RATE}, ${RATE});
        context = this;
        openedAt = performance.now();
      }
      get currentTime() { return ${hardware === 'working' ? '(performance.now() - openedAt) / 1000' : 0}; }
      get state() { return '${hardware === 'blocked' ? 'suspended' : 'running'}'; }
      async resume() {}
      async suspend() {}
      async close() {}
    };
    window.tape = {
      now: () => performance.now() - openedAt,
      async render() {
        const samples = (await context.startRendering()).getChannelData(0);
        return new Uint8Array(samples.buffer).toBase64();
      },
    };
  }`;
  return { prepare: (page: Page) => page.addInitScript(script) };
}

/** Where the recording has got to, in milliseconds. */
export function tapeTime(page: Page): Promise<number> {
  return page.evaluate('tape.now()');
}

/** What came out of the page. All times are in milliseconds. */
export class Recording {
  private constructor(private readonly samples: Float32Array) {}

  /** It can be taken only once. */
  static async of(page: Page): Promise<Recording> {
    const bytes = Uint8Array.from(Buffer.from(await page.evaluate<string>('tape.render()'), 'base64'));
    return new Recording(new Float32Array(bytes.buffer));
  }

  between(from: number, to: number): Float32Array {
    return this.samples.subarray(Math.max(0, (from * RATE) / 1000), Math.max(0, (to * RATE) / 1000));
  }

  private peak(from: number, to: number): number {
    return this.between(from, to).reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  }

  isAudible(from: number, to: number): boolean {
    return this.peak(from, to) > AUDIBLE;
  }

  /** The moments at which it suddenly gets louder, counted from `from`. */
  onsets(from: number, to: number): number[] {
    const found: number[] = [];
    for (let time = from; time < to; time++) {
      const isSudden = this.peak(time, time + 1) > AUDIBLE + 3 * this.peak(time - 30, time - 5);
      if (isSudden && time - from - (found.at(-1) ?? Number.NEGATIVE_INFINITY) > 50) found.push(time - from);
    }
    return found;
  }
}
