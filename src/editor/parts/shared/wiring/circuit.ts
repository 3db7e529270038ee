import type { JSX } from 'preact';
import type { NameIn } from '../../../i18n/translate.ts';

export type Strip = '5V' | 'GND';
/** As it is printed on the board. */
export type Pin = string;

export interface Wire {
  /** The part's end. */
  readonly leg: string;
  readonly to: Pin | Strip;
  readonly resistor?: string;
  /** It starts at the same leg as the wire before. */
  readonly isBranch?: boolean;
}

/** The real thing that stands for a part, and how it is joined to a board. */
export interface Circuit {
  readonly hardware: NameIn<'wiring.hardware'>;
  /** In place of what is usually said of that hardware. */
  readonly advice?: string;
  readonly wires: readonly Wire[];
  /** Those that go to neither the board nor the strips, in words. `draw` draws them. */
  readonly otherWires?: readonly string[];
  /** For a drawing that needs more than the usual room: its width, and its height in rows. */
  readonly size?: { readonly width: number; readonly rows: number };
  /** To the left of its legs, which end at x = 0, a `ROW` apart from y = 0 down. `color` is that of its wires to pins. */
  draw(circuit: { readonly wires: readonly Wire[]; readonly color: string }): JSX.Element;
}

/** A part's circuit, given the pins of its port. */
export type Wiring = (first: Pin, second: Pin) => Circuit;

/** Keeps a pin's current near 20 mA: into a buzzer's coil, or into a sensor when the table says that its port holds an output. */
export const GUARD = '220\u00a0Ω';

/** The wires of a module with a supply of its own, on the leg that is marked `supply`. */
export function powered(supply: string, ...signals: Wire[]): Wire[] {
  return [{ leg: supply, to: '5V' }, { leg: 'GND', to: 'GND' }, ...signals];
}

/** The same part on a micro:bit, which gives 3 V, and whose pins are too weak to need a guard. */
export function onRing(circuit: Circuit): Circuit {
  return { ...circuit, wires: circuit.wires.map(({ leg, to }) => ({ leg, to: to === '5V' ? '3V' : to })) };
}
