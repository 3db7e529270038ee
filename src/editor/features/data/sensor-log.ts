import { batch, type Signal, signal, untracked } from '@preact/signals';
import { devicesOf, type Kit } from '../../../language/body.ts';
import type { PortOrBoard } from '../../../language/kit.ts';
import { SENSES, type SensorKind } from '../../../parts/index.ts';
import { readingsOf } from '../../../parts/shared/sensor.ts';
import { clockOf } from '../../runtime/cricket-clock.ts';
import type { LiveCricket } from '../../runtime/live-cricket.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Studio } from '../../studio/studio.ts';
import { Series } from './series.ts';

/** In milliseconds on the Cricket's clock. Short enough to catch a clap or a quick tap. */
export const SAMPLE_TIME = 50;

export interface SensorTrack {
  readonly kind: SensorKind;
  readonly port: PortOrBoard;
  /** A place in its part's `senses`. */
  readonly sense: number;
  readonly series: Series;
}

/** The readings of one Cricket's sensors, taken by the page with no program. */
export class SensorLog {
  readonly isFrozen: Signal<boolean> = signal(false);
  private readonly tracks = new Map<string, SensorTrack>();

  constructor(
    private readonly runtime: Runtime,
    private readonly liveCricket: LiveCricket,
  ) {}

  /** Those that are plugged in, and those that were and have left readings. */
  tracksFor(kit: Kit): SensorTrack[] {
    const plugged = devicesOf(kit).flatMap(({ kind, port }) =>
      SENSES.filter(({ sensor, range }) => sensor === kind && range).map(({ sensor, sense }) =>
        this.track(sensor, port, sense),
      ),
    );
    const gone = [...this.tracks.values()].filter(
      (track) => !plugged.includes(track) && (track.series.length > 0 || track.series.canBringBack),
    );
    return [...plugged, ...gone];
  }

  /** Takes readings until the returned function is called. */
  record(): () => void {
    const { liveCricket } = this;
    const clock = clockOf(this.runtime, liveCricket);
    let due = Math.ceil(clock.now / SAMPLE_TIME) * SAMPLE_TIME;
    const sampleBefore = (time: number): void =>
      untracked(() =>
        batch(() => {
          const { sockets } = liveCricket.watch();
          for (; due < time; due += SAMPLE_TIME) {
            for (const device of sockets.all) {
              if ('reading' in device)
                for (const [sense, reading] of readingsOf(device).entries())
                  this.track(device.kind, device.port, sense).series.add(due, reading);
            }
          }
        }),
      );
    // A stimulus is reported before the sensor takes it, so the old reading gets all the moments that were its own.
    const stopListening = liveCricket.listen(
      (event) => event.type === 'felt' && sampleBefore(clock.at(event.time)),
    );
    const timer = setInterval(() => sampleBefore(clock.now), SAMPLE_TIME);
    return () => {
      stopListening();
      clearInterval(timer);
    };
  }

  private track(kind: SensorKind, port: PortOrBoard, sense: number): SensorTrack {
    const key = `${kind} ${port} ${sense}`;
    const track = this.tracks.get(key) ?? { kind, port, sense, series: new Series() };
    this.tracks.set(key, track);
    return track;
  }
}

/** A log for each Cricket. */
export class SensorLogs {
  private readonly logs = new WeakMap<LiveCricket, SensorLog>();

  constructor(private readonly studio: Studio) {}

  of(liveCricket: LiveCricket): SensorLog {
    const log = this.logs.get(liveCricket) ?? new SensorLog(this.studio.runtime, liveCricket);
    this.logs.set(liveCricket, log);
    return log;
  }
}
