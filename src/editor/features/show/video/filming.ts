import { type Signal, signal } from '@preact/signals';
import type { MessageId } from '../../../../messages/translate.ts';
import { fetchModule } from '../../../browser/fetch-module.ts';
import { download } from '../../../studio/download.ts';
import type { Studio } from '../../../studio/studio.ts';
import { eachFrame } from '../../../ui/frames.ts';
import { play, stop } from '../playing.ts';
import type { VideoFormat } from './encode.ts';
import { FRAME_RATE, LONGEST_SECONDS, Take } from './take.ts';

/** Some players refuse a shorter one. */
const SHORTEST_SECONDS = 1;

const loadEncoder = (): Promise<typeof import('./encode.ts')> => import('./encode.ts');

export type FilmingState =
  { readonly step: 'filming' | 'making' } | { readonly step: 'over'; readonly news: MessageId };

/** Plays the project from its beginning, and saves what Show's stage showed, with its sound. */
export class Filming {
  readonly state: Signal<FilmingState | undefined> = signal(undefined);
  readonly seconds: Signal<number> = signal(0);
  /** Of the making, from 0 to 1. */
  readonly progress: Signal<number> = signal(0);
  private isFinished = false;

  constructor(private readonly studio: Studio) {}

  async begin(): Promise<void> {
    const filming: FilmingState = { step: 'filming' };
    const isWanted = (): boolean => this.state.peek() === filming;
    this.state.value = filming;
    this.seconds.value = this.progress.value = 0;
    this.isFinished = false;
    const encoder = await fetchModule(loadEncoder).catch(() => undefined);
    const format = await encoder?.bestFormat().catch(() => undefined);
    if (!isWanted()) return;
    if (!format) {
      this.state.value = { step: 'over', news: encoder ? 'video.noEncoder' : 'video.loadFailed' };
      return;
    }
    const take = await this.film(isWanted);
    if (!isWanted()) return;
    if (take) await this.make(take, format);
    else this.cancel();
  }

  finish(): void {
    this.isFinished = true;
  }

  cancel(): void {
    this.state.value = undefined;
  }

  /** Gives nothing if the program would not start, which Play has explained. */
  private film(isWanted: () => boolean): Promise<Take | undefined> {
    const { element, runtime } = this.studio;
    const stage = element.querySelector<HTMLElement>('.show-stage');
    return new Promise((resolve) => {
      const watch = (start: number): void => {
        const take = new Take(runtime, start);
        eachFrame(() => {
          if (stage && isWanted()) take.look(stage);
          const seconds = Math.floor(take.frameCount / FRAME_RATE);
          this.seconds.value = seconds;
          if (isWanted() && seconds < (this.isFinished ? SHORTEST_SECONDS : LONGEST_SECONDS)) return true;
          take.end();
          resolve(take);
          return false;
        });
      };
      if (!play(this.studio, watch)) resolve(undefined);
    });
  }

  private async make(take: Take, format: VideoFormat): Promise<void> {
    const making: FilmingState = { step: 'making' };
    const isWanted = (): boolean => this.state.peek() === making;
    const project = this.studio.project.history.present.peek();
    this.state.value = making;
    stop(this.studio);
    const { encode } = await fetchModule(loadEncoder);
    const file = await encode(take, project, format, (share) => {
      this.progress.value = share;
      return isWanted();
    }).catch(() => undefined);
    if (!isWanted()) return;
    if (file) download(project.name, format.ending, file);
    this.state.value = { step: 'over', news: file ? `video.saved.${format.name}` : 'video.failed' };
  }
}
