import type { ByteReader } from '../compiler/image.ts';
import type { Delivery } from '../cricket/link.ts';
import { DAMAGED_POINT, NO_COLUMN, POINTS_IN_A_REPORT } from './protocol.ts';
import { readLong, readWord } from './reports.ts';
import { pointsRequest, type Request } from './requests.ts';

export interface Point {
  /** Which power-on it was, counting those in which something was collected or erased. */
  readonly powerOn: number;
  /** Milliseconds since then. */
  readonly time: number;
  /** Its place in the program's `columns`. A plain `collect` has none. */
  readonly column?: number;
  readonly value: number;
}

export interface Log {
  /** What `erasePoints` takes. It is above the number of `points` only if the flash has been damaged. */
  readonly count: number;
  readonly points: readonly Point[];
}

/** Fetches the points that a board keeps, a page at a time. What the line loses is asked for again, and what it has is not. */
export class PointFetcher {
  private count = 0;
  private fetched: (Point | undefined)[] = [];
  private fetching: Promise<Log | Delivery> | undefined;
  private hasHeard = false;

  constructor(private readonly ask: (request: Request) => Promise<Delivery>) {}

  fetch(): Promise<Log | Delivery> {
    this.fetching ??= this.fetchPages().finally(() => {
      this.fetching = undefined;
    });
    return this.fetching;
  }

  /** The program has erased them, so those that have been fetched are of another lot. */
  forget(): void {
    this.fetched = [];
  }

  hear(body: ByteReader): void {
    this.count = readWord(body);
    this.hasHeard = true;
    if (readWord(body) !== this.fetched.length) return;
    for (let left = POINTS_IN_A_REPORT; left > 0 && this.fetched.length < this.count; left--) {
      const [time, powerOn, column, value] = [readLong(body), readWord(body), readWord(body), body.int16()];
      const point = { powerOn, time, value, ...(column !== NO_COLUMN && { column }) };
      this.fetched.push(column === DAMAGED_POINT ? undefined : point);
    }
  }

  private async fetchPages(): Promise<Log | Delivery> {
    // The last one is fetched again, to tell whether they are still the same lot.
    const last = JSON.stringify(this.fetched.pop());
    const place = this.fetched.length;
    this.hasHeard = false;
    while (!this.hasHeard || this.fetched.length !== this.count) {
      if (this.fetched.length > this.count) this.forget();
      const delivery = await this.ask(pointsRequest(this.fetched.length));
      if (delivery !== 'delivered') return delivery;
    }
    if (place > 0 && JSON.stringify(this.fetched[place]) !== last) {
      this.forget();
      return this.fetchPages();
    }
    return { count: this.count, points: this.fetched.filter((point) => point !== undefined) };
  }
}
