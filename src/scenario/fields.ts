import type { Span } from '../language/span.ts';
import { keyOf } from '../language/spelling.ts';
import { asItLooks } from './look-alikes.ts';
import type { Place } from './script.ts';

/** Points at the field that a `;;` line cannot use; the span is empty if the field is missing. */
export class BadLine extends Error {
  constructor(readonly span: Span) {
    super('bad script line');
  }
}

/** Beyond this many seconds, milliseconds no longer add up exactly. */
const LONGEST_TIME = 1e12;

/** Reads the space-separated fields of a `;;` line or a flag. A `;` starts a remark. */
export class Fields {
  private readonly fields: { key: string; span: Span }[];
  private taken = 0;

  constructor(readonly place: Place) {
    const { source, span } = place;
    const [text = ''] = asItLooks(source.text.slice(span.start, span.end)).split(';');
    // A comma between digits is a decimal point; elsewhere it only separates.
    this.fields = [...text.matchAll(/(?:\d,\d|[^\s,])+/g)]
      .map(({ 0: field, index }) => ({
        key: keyOf(field),
        span: { start: span.start + index, end: span.start + index + field.length },
      }))
      .filter(({ key }) => key !== '');
  }

  peek(distance = 0): string | undefined {
    return this.fields[this.taken + distance]?.key;
  }

  /** Takes a field, which `convert` must accept. */
  take<Value>(convert: (key: string) => Value | undefined): Value {
    const field = this.fields[this.taken];
    const value = field && convert(field.key);
    if (value === undefined) throw this.refusal();
    this.taken++;
    return value;
  }

  takeIf<Value>(convert: (key: string) => Value | undefined): Value | undefined {
    const key = this.peek();
    return key === undefined || convert(key) === undefined ? undefined : this.take(convert);
  }

  /** At least one field, joined by single spaces. */
  takeRest(): string {
    const words = [this.take((key) => key)];
    while (this.peek() !== undefined) words.push(this.take((key) => key));
    return words.join(' ');
  }

  /** Takes all that follows the next `count` fields off the end of the line, and gives it as typed. */
  takeEndAfter(count: number): string {
    const start = this.fields[this.taken + count - 1]?.span.end;
    this.fields.length = this.taken + count;
    return this.place.source.text.slice(start, this.place.span.end);
  }

  /** The fields that are left. */
  get rest(): string[] {
    return this.fields.slice(this.taken).map(({ key }) => key);
  }

  /** Where in the source the fields that have been taken end. */
  get takenEnd(): number {
    return this.fields[this.taken - 1]?.span.end ?? this.place.span.start;
  }

  /** What is left of the line, as typed. */
  get remainder(): string {
    return this.place.source.text.slice(this.takenEnd, this.place.span.end).trim();
  }

  end(): void {
    if (this.peek() !== undefined) throw this.refusal();
  }

  private refusal(): BadLine {
    const { end } = this.place.span;
    return new BadLine(this.fields[this.taken]?.span ?? { start: end, end });
  }
}

export function asTime(key: string): number | undefined {
  const seconds = /^(?:\d+(?:[.,]\d*)?|[.,]\d+)$/.test(key) ? Number(key.replace(',', '.')) : Number.NaN;
  return seconds <= LONGEST_TIME ? Math.round(seconds * 1000) : undefined;
}

export function asWhole(lowest: number, highest: number): (key: string) => number | undefined {
  return (key) =>
    /^-?\d+$/.test(key) && Number(key) >= lowest && Number(key) <= highest ? Number(key) : undefined;
}

export function asOneOf<Choice extends string>(
  choices: readonly Choice[],
): (key: string) => Choice | undefined {
  return (key) => choices.find((choice) => choice === key);
}
