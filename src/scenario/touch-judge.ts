import type { Mismatch } from './failure.ts';
import type { Pair } from './invention-lines.ts';
import type { Judge } from './judges.ts';
import type { Check } from './script.ts';
import { NEAR_MISS } from './window.ts';

/** The pieces touch from `from` until just before `until`. */
interface Spell {
  readonly from: number;
  until: number;
}

/** Judges a `check` about two pieces. Unlike a chirp, a touch that began before a window counts in it. */
export function touchJudge(line: Check, pair: Pair, check: number): Judge {
  const { from, to } = line.kind === 'state' ? { from: line.time, to: line.time } : line;
  const spells: Spell[] = [];
  const lengthOf = (spell: Spell): number => Math.min(spell.until, to) - Math.max(spell.from, from);
  return {
    until: to + NEAR_MISS,
    pair,
    see() {},
    seeTouch({ time, isTouching }) {
      const latest = spells.at(-1);
      if (!isTouching && latest) latest.until = time;
      if (!isTouching || time > to + NEAR_MISS) return;
      // Of those before the window, only the last is of any use.
      if (time <= from) spells.pop();
      spells.push({ from: time, until: Number.POSITIVE_INFINITY });
    },
    difference(): Mismatch | undefined {
      const inside = spells.filter((spell) => spell.from <= to && spell.until > Math.max(from, spell.from));
      const facts = { kind: 'touch', from, to, pair, check } as const;
      const [first, second] = inside;
      if (line.kind === 'none')
        return first && { ...facts, how: 'touched', time: Math.max(from, first.from) };
      if (!first) {
        const late = spells.find((spell) => spell.from > to);
        if (late) return { ...facts, how: 'late', time: late.from };
        return spells[0]
          ? { ...facts, how: 'parted', time: spells[0].until }
          : { ...facts, how: 'never', time: to };
      }
      if (line.kind !== 'spell') return undefined;
      const { least, most } = line.lasts;
      const isRight = (spell: Spell): boolean =>
        lengthOf(spell) >= least && (most === undefined || (spell.until <= to && lengthOf(spell) <= most));
      if (inside.some(isRight))
        return line.isOnce && second ? { ...facts, how: 'touched', time: second.from } : undefined;
      const longest = inside.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
      return lengthOf(longest) < least && longest.until <= to
        ? { ...facts, how: 'parted', time: longest.until }
        : {
            ...facts,
            how: lengthOf(longest) < least ? 'late' : 'stayed',
            time: lengthOf(longest) < least ? longest.from : to,
          };
    },
  };
}
