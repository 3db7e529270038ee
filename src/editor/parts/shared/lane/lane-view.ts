import type { Range } from '../../../ui/chart/zoom.ts';

/** One thing that a lane of the Timeline shows. A number that is left out is 0. */
export interface Entry {
  /** The lane's own name for what happened. It may have 32 of them. */
  readonly kind: string;
  /** A colour, number, reading, pitch or sound: 16 bits with a sign. */
  readonly value: number;
  /** A power, a picture's lights, or a sound's length in milliseconds. */
  readonly amount: number;
  /** Of a note from a Sound Box. */
  readonly instrument: number;
  /** The user's own words. */
  readonly text?: string;
}

export interface NewEntry extends Partial<Entry> {
  readonly kind: string;
  /** For a state that ends by itself: after so many milliseconds, the lane has its `stopped` entry. */
  readonly lasts?: number;
}

/** Where an entry is drawn, in pixels. `room` is how far its label may reach. */
export interface Box {
  readonly mark: Entry;
  readonly left: number;
  readonly right: number;
  readonly room: number;
  readonly top: number;
  readonly height: number;
}

export type Pen = CanvasRenderingContext2D;

/** How one kind of part, or a piece of the Cricket itself, appears on the Timeline. */
export interface LaneView {
  /** A state or a reading lasts until the next, and a sound for its `amount`. */
  readonly shows: 'states' | 'readings' | 'sounds' | 'moments';
  /** The types of the trace lines that belong in it. */
  readonly outputs?: readonly string[];
  /** For one of those lines, or for the `state` that its device has when the lane begins. */
  entryFor?(output: object): NewEntry;
  /** The kind of entry that Stop leaves it with. */
  readonly stopped?: string;
  /** From the bottom of a sensor's graph to its top, here and in the Data panel. */
  readonly graphRange?: Range;
  /** How high each of the entries in view is drawn, from 0 to 1. */
  levels?(entries: readonly Entry[]): (entry: Entry) => number;
  /** The few words that are written on an entry, where they fit. */
  label(entry: Entry): string;
  /** What happened, at `time` seconds. */
  sentence(entry: Entry, time: number): string;
  paint(pen: Pen, box: Box, label: string): void;
}
