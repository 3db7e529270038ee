import { commandsOf } from '../../language/commands.ts';
import type { Program } from '../../language/program/program.ts';
import { contains, type Span } from '../../language/span.ts';
import type { Item } from '../../language/tree.ts';
import { originsOf } from '../../project/carry-positions.ts';
import { differenceOf } from '../model/difference.ts';

function wordsAt(spans: readonly Span[], { source }: Program): string {
  return spans.map(({ start, end }) => source.slice(start, end)).join(' ');
}

/** Leads from places in the text that was sent to the same places in the text as it is now. */
export class Trail {
  private readonly heirs = new Map<Item | undefined, Item>();
  private readonly spans = new Map<Span, Span | undefined>();

  constructor(
    private readonly before: Program,
    readonly after: Program,
  ) {
    const origins = originsOf(before, after);
    for (const [index, item] of after.items.entries())
      this.heirs.set(before.items[origins[index] ?? -1], item);
  }

  /** What an item has become, edited or not. */
  item(item: Item): Item | undefined {
    return this.heirs.get(item);
  }

  /** Gives nothing if those very words have been changed. */
  span(span: Span): Span | undefined {
    if (this.before === this.after) return span;
    if (!this.spans.has(span)) this.spans.set(span, this.find(span));
    return this.spans.get(span);
  }

  /** Follows one edit without regard to stacks. Gives nothing between the first and the last thing that changed. */
  spanInText(span: Span): Span | undefined {
    const whole = ({ source }: Program): Span => ({ start: 0, end: source.length });
    return this.within(span, whole(this.before), whole(this.after));
  }

  private find(span: Span): Span | undefined {
    const old = this.before.items.find((item) => contains(item.span, span));
    const heir = old && this.item(old);
    return old && heir && (this.within(span, old.span, heir.span) ?? this.amongCommands(span, old, heir));
  }

  /** Between two edits, or in a stack that was laid out again, a command is known by those before or after it. */
  private amongCommands(span: Span, old: Item, heir: Item): Span | undefined {
    const [was, now] = [commandsOf(old), commandsOf(heir)];
    const at = was.findIndex(({ start, end }) => start === span.start && end === span.end);
    if (at < 0) return undefined;
    const areSame = (from: number, to?: number): boolean =>
      wordsAt(was.slice(from, to), this.before) === wordsAt(now.slice(from, to), this.after);
    if (areSame(0, at + 1)) return now[at];
    return areSame(at - was.length) ? now.at(at - was.length) : undefined;
  }

  /** Where a span has gone, given the stretch of text that held it before and after. */
  private within(span: Span, old: Span, now: Span): Span | undefined {
    const change = differenceOf(
      this.before.source.slice(old.start, old.end),
      this.after.source.slice(now.start, now.end),
    );
    const moved = (by: number): Span => ({ start: span.start + by, end: span.end + by });
    if (span.end <= old.start + change.from) return moved(now.start - old.start);
    return span.start >= old.start + change.to ? moved(now.end - old.end) : undefined;
  }
}

const latest = new WeakMap<Program, Trail>();

/** Remembered, because the marks of a running stack ask at every frame. */
export function trailOf(before: Program, after: Program): Trail {
  const known = latest.get(before);
  const trail = known?.after === after ? known : new Trail(before, after);
  latest.set(before, trail);
  return trail;
}
