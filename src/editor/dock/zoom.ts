import { type Signal, signal } from '@preact/signals';
import { clamp } from '../../language/words/word.ts';

export type Range = readonly [from: number, to: number];

interface Window {
  /** Infinite shows everything. */
  readonly width: number;
  /** Absent while it keeps up with the newest. */
  readonly from?: number;
}

const NARROWEST = 10;

/** Which part of something that grows to the right is in view. */
export class Zoom {
  private readonly window: Signal<Window>;
  /** As last drawn. Gestures act on what the child sees. */
  private whole: Range = [0, NARROWEST];
  private seen: Range = this.whole;

  constructor(width = Number.POSITIVE_INFINITY) {
    this.window = signal({ width });
  }

  /** With `turnsPages` it keeps up by jumping half a view at a time, for those who want less motion. */
  rangeIn(whole: Range, turnsPages = false): Range {
    const { width, from } = this.window.value;
    const [start, end] = whole;
    const newest = turnsPages ? start + (Math.ceil(((end - start) * 2) / width) * width) / 2 : end;
    const left = from === undefined ? newest - width : clamp(from, [start, end - width]);
    this.whole = whole;
    this.seen = width >= end - start ? whole : [left, left + width];
    return this.seen;
  }

  /** All of it is in view, with some empty room besides. */
  widenTo(range: Range): Range {
    this.seen = range;
    return range;
  }

  get showsAll(): boolean {
    return this.window.value.width >= this.whole[1] - this.whole[0];
  }

  get isClosest(): boolean {
    return Math.min(this.window.value.width, this.whole[1] - this.whole[0]) <= NARROWEST;
  }

  get keepsUp(): boolean {
    return this.window.value.from === undefined;
  }

  /** The place that is this far across the view, from 0 to 1. */
  at(fraction: number): number {
    return this.seen[0] + fraction * (this.seen[1] - this.seen[0]);
  }

  /** A factor above 1 zooms in. `pivot` stays where it is on the screen; with none, the middle does, or the newest. */
  zoomBy(factor: number, pivot?: number): void {
    const [from, to] = this.seen;
    const width = Math.max(NARROWEST, (to - from) / factor);
    const still = pivot === undefined ? this.at(this.keepsUp ? 1 : 0.5) : clamp(pivot, this.seen);
    if (width >= this.whole[1] - this.whole[0]) this.showAll();
    else this.show(still - ((still - from) * width) / (to - from), width);
  }

  /** By a fraction of the view. */
  slide(fraction: number): void {
    if (!this.showsAll) this.show(this.at(fraction), this.window.peek().width);
  }

  /** Brings a place into view, and stops keeping up so that it stays there. */
  hold(place: number): void {
    const { width } = this.window.peek();
    const [from, to] = this.seen;
    if (Number.isFinite(width))
      this.window.value = { width, from: place >= from && place <= to ? from : place - width / 2 };
  }

  keepUp(): void {
    this.window.value = { width: this.window.peek().width };
  }

  showAll(): void {
    this.seen = this.whole;
    this.window.value = { width: Number.POSITIVE_INFINITY };
  }

  private show(wanted: number, width: number): void {
    const [start, end] = this.whole;
    const from = clamp(wanted, [start, end - width]);
    // Several turns of a wheel may come before the next drawing.
    this.seen = [from, from + width];
    this.window.value = { width, from: from + width >= end - width / 1000 ? undefined : from };
  }
}
