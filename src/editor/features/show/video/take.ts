import { effect } from '@preact/signals';
import type { RunningTrack } from '../../../../cricket/cricket.ts';
import type { CricketEvent } from '../../../../cricket/events.ts';
import { outputOfSound } from '../../../../parts/soundbox/sound-box.ts';
import type { Project } from '../../../../project/project.ts';
import { Mixer } from '../../../../synth/mixer.ts';
import { toneOf } from '../../../../synth/tone.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import { snapshotOf } from './snapshot.ts';

export const FRAME_RATE = 30;
export const LONGEST_SECONDS = 60;
/** In pixels. The title has the rest of the frame, below it. */
export const STAGE_SIZE = [1280, 648] as const;

interface Heard {
  readonly event: CricketEvent;
  readonly from: string;
  readonly track?: RunningTrack;
}

/**
 * What was seen and heard of one run, by the Crickets' clock. It is only noted while the child plays,
 * and drawn and encoded afterwards, so a slow computer still makes a video that keeps time.
 */
export class Take {
  /** By frame. One that the browser had no time for is missing, and the one before it stays. */
  private readonly frames: (readonly string[] | undefined)[] = [];
  /** Few tags change from frame to frame, and one may hold a photo, so each is kept once. */
  private readonly tags = new Map<string, string>();
  private readonly heard: Heard[] = [];
  private readonly sounds: Project['sounds'];
  private readonly stops: (() => void)[];

  constructor(
    private readonly runtime: Runtime,
    private readonly start: number,
  ) {
    this.sounds = runtime.project.history.present.peek().sounds;
    const hear = (event: CricketEvent, from: string, track?: RunningTrack): void => {
      if (event.type === 'silence' || toneOf(event, this.sounds))
        this.heard.push({ event: { ...event, time: event.time - start }, from, track });
    };
    this.stops = [
      ...runtime.liveCrickets
        .peek()
        .map(({ simulated }, index) =>
          simulated.listen((event, cause) => hear(event, String(index), cause?.track)),
        ),
      effect(() =>
        runtime.invention.world.value?.listen(
          (event) =>
            event.type === 'ring' &&
            hear({ ...outputOfSound(event.sound, event.volume), time: event.time }, 'invention'),
        ),
      ),
    ];
  }

  get frameCount(): number {
    return this.frames.length;
  }

  look(stage: HTMLElement): void {
    const { pacer, room } = this.runtime;
    // Brings the room up to date, which an idle one or a tab that was hidden is not.
    pacer.change(() => {});
    const due = Math.floor(Math.min(LONGEST_SECONDS, (room.now - this.start) / 1000) * FRAME_RATE);
    const frame = this.frames.length === 0 ? 0 : due;
    if (frame < this.frames.length) return;
    this.frames[frame] = snapshotOf(stage, STAGE_SIZE)
      .split('<')
      .map((tag) => this.kept(tag));
  }

  end(): void {
    for (const stop of this.stops) stop();
  }

  pictureAt(frame: number): string | undefined {
    return this.frames[frame]?.join('<');
  }

  samples(rate: number): Float32Array {
    const seconds = this.frames.length / FRAME_RATE;
    const samples = new Float32Array(Math.round(seconds * rate));
    let length = 0;
    const write = (block: Float32Array): void => {
      if (length < samples.length) samples.set(block.subarray(0, samples.length - length), length);
      length += block.length;
    };
    const mixer = new Mixer(rate, write, this.sounds);
    for (const { event, from, track } of this.heard.sort((a, b) => a.event.time - b.event.time))
      if (event.time < seconds * 1000) mixer.hear(event, from, track);
    mixer.finish(seconds * 1000);
    return samples;
  }

  private kept(tag: string): string {
    const known = this.tags.get(tag);
    if (known !== undefined) return known;
    // A slice of a string would keep the whole of it alive.
    const copy = structuredClone(tag);
    this.tags.set(copy, copy);
    return copy;
  }
}
