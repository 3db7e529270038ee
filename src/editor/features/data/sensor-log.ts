import { type Signal, signal, untracked } from '@preact/signals';
import type { PortOrBoard } from '../../../language/kit.ts';
import { SENSES, type SensorKind } from '../../../parts/index.ts';
import { readingsOf } from '../../../parts/shared/sensor.ts';
import { clockOf } from '../../runtime/cricket-clock.ts';
import type { LiveCricket } from '../../runtime/live-cricket.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Studio } from '../../studio/studio.ts';
import { SAMPLE_TIME, SensorTable } from './sensor-table.ts';

/** So that pressing Erase again and again, while readings still come, does not lose the first lot. */
const ERASURES_KEPT = 10;
/** In milliseconds. */
const LONGEST_UNWATCHED = 5000;

export interface Sensor {
  readonly kind: SensorKind;
  readonly port: PortOrBoard;
  /** A place in its part's `senses`. */
  readonly sense: number;
}

/** The readings of one Cricket's sensors, taken by the page with no program. */
export class SensorLog {
  readonly isFrozen: Signal<boolean> = signal(false);
  private readonly sensors = new Map<string, Sensor>();
  /** The last is the one that is shown, and the others were erased. It is a new list after every change. */
  private readonly tables: Signal<readonly SensorTable<Sensor>[]> = signal([]);

  constructor(
    private readonly runtime: Runtime,
    private readonly liveCricket: LiveCricket,
  ) {}

  get table(): SensorTable<Sensor> {
    return this.tables.value.at(-1) ?? new SensorTable();
  }

  get canBringBack(): boolean {
    return this.tables.value.length > 1;
  }

  /** Gives the number of readings that went. */
  erase(): number {
    const { count } = this.table;
    this.tables.value = [...this.tables.value.slice(-ERASURES_KEPT), new SensorTable()];
    return count;
  }

  /** What was read since the last `erase` follows on. */
  bringBack(): void {
    const earlier = this.tables.value.slice(0, -1);
    earlier.at(-1)?.append(this.table);
    this.tables.value = earlier;
  }

  /** Takes readings until the returned function is called. */
  record(): () => void {
    const { liveCricket } = this;
    const clock = clockOf(this.runtime, liveCricket);
    let due = Math.ceil(clock.now / SAMPLE_TIME) * SAMPLE_TIME;
    const sampleBefore = (time: number): void =>
      untracked(() => {
        if (due >= time) return;
        const [table, readings] = [this.table, this.read()];
        for (; due < time && !table.isFull; due += SAMPLE_TIME)
          table.add(due, Date.now() - this.runtime.pacer.inRealTime(time - due), readings);
        this.tables.value = [...this.tables.value.slice(0, -1), table];
      });
    // A stimulus is reported before the sensor takes it, so the old reading gets all the moments that were its own.
    const stopListening = liveCricket.listen(
      (event) => event.type === 'felt' && sampleBefore(clock.at(event.time)),
    );
    let lastLook = Date.now();
    const timer = setInterval(() => {
      // Nothing is known of what the sensors read while the computer slept.
      if (Date.now() - lastLook > LONGEST_UNWATCHED) due = Math.floor(clock.now / SAMPLE_TIME) * SAMPLE_TIME;
      lastLook = Date.now();
      sampleBefore(clock.now);
    }, SAMPLE_TIME);
    return () => {
      stopListening();
      clearInterval(timer);
    };
  }

  private read(): Map<Sensor, number> {
    const readings = new Map<Sensor, number>();
    for (const device of this.liveCricket.watch().sockets.all) {
      if (!('reading' in device)) continue;
      const { kind, port } = device;
      for (const [sense, reading] of readingsOf(device).entries()) {
        const key = `${kind} ${port} ${sense}`;
        const sensor = this.sensors.get(key) ?? { kind, port, sense };
        this.sensors.set(key, sensor);
        if (SENSES.some((each) => each.sensor === kind && each.sense === sense && each.range))
          readings.set(sensor, reading);
      }
    }
    return readings;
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
