import type { RunningTrack } from '../cricket/cricket.ts';
import { type CricketEvent, isOutput } from '../cricket/events.ts';
import type { Sounds } from '../parts/soundbox/recorded.ts';
import type { Simulation } from '../scenario/simulation.ts';
import { Mixer } from '../synth/mixer.ts';
import { CallError } from './exit.ts';
import { LONGEST_WAV_SECONDS, WAV_SAMPLE_RATE, WavFile } from './wav-file.ts';

/** What `run --wav` saves. */
export class Recording {
  private readonly file: WavFile;
  private readonly mixer: Mixer;
  private latestTime = 0;

  constructor(
    path: string,
    private readonly simulation: Simulation,
    sounds: Sounds,
  ) {
    if (simulation.duration > 1000 * LONGEST_WAV_SECONDS) {
      throw new CallError(
        `a WAV file holds at most ${LONGEST_WAV_SECONDS} seconds, and this run may last ${simulation.duration / 1000}. Use --for to shorten it.`,
      );
    }
    this.file = new WavFile(path);
    this.mixer = new Mixer(WAV_SAMPLE_RATE, (samples) => this.file.add(samples), sounds);
  }

  hear(event: CricketEvent, cricket?: string, track?: RunningTrack): void {
    if (isOutput(event) || event.type === 'silence') this.latestTime = event.time;
    this.mixer.hear(event, cricket, track);
  }

  /** A run that ends early is recorded until its last event is past and its last sound has died away. */
  finish(): void {
    const { duration, isStillRunning, invention } = this.simulation;
    const quietTime = Math.max(this.latestTime, this.mixer.quietTime);
    this.mixer.finish(isStillRunning || invention ? duration : Math.min(duration, quietTime));
    this.file.close();
  }
}
