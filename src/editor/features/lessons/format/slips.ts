import { isError } from '../../../../language/problems.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import type { Span } from '../../../../language/span.ts';
import { type AnyNode, type Call, type Statement, walk } from '../../../../language/tree.ts';

/** One way for a pupil to get a program wrong. */
export interface Slip {
  /** A block is left out, taken from around others, swapped for a plain `wait`, or given another number. */
  readonly kind: 'dropped' | 'unwrapped' | 'timed' | 'number';
  readonly word: string;
  /** Where the block starts in the right program. */
  readonly at: number;
  readonly from?: number;
  readonly to?: number;
  readonly program: string;
}

/** The least number at which doubling it is a plain mistake. Colours and pitches are the teacher's choice of strictness. */
const COUNTED: Readonly<Record<string, number>> = { wait: 10, motoronfor: 10, repeat: 2 };

function statementsIn(node: AnyNode): readonly Statement[] {
  if (node.kind === 'call') return node.lists.flat();
  return 'body' in node ? node.body : [];
}

/** `waits` are the lengths of `wait` that might stand in for waiting on a sensor. */
export function slipsIn(source: string, waits: readonly number[]): Slip[] {
  const { items, vocabulary } = parseProgram(source);
  const blocks: Call[] = [];
  for (const item of items)
    walk(item, (node) => blocks.push(...statementsIn(node).filter((each) => each.kind === 'call')));
  const put = ({ start, end }: Span, text: string): string =>
    source.slice(0, start) + text + source.slice(end);
  // An empty line would cut the stack in two.
  const without = ({ start, end }: Span): string =>
    put({ start, end: end + (/^[ \t]*\r?\n[ \t]*(?=\S)/.exec(source.slice(end))?.[0].length ?? 0) }, '');

  const slips = blocks.flatMap(({ name, span, inputs: [input], lists }): Slip[] => {
    const builtIn = vocabulary.builtInWord(name.key)?.name ?? '';
    const about = { word: name.text, at: span.start };
    const [inside = []] = lists;
    const [first, last] = [inside[0], inside.at(-1)];
    const numbers =
      input?.kind === 'number' && input.value >= (COUNTED[builtIn] ?? Infinity)
        ? [Math.floor(input.value / 2), input.value * 2].map(
            (to): Slip => ({
              ...about,
              kind: 'number',
              from: input.value,
              to,
              program: put(input.span, `${to}`),
            }),
          )
        : [];
    const unwrapped = first && last && put(span, source.slice(first.span.start, last.span.end));
    return [
      { ...about, kind: 'dropped', program: without(span) },
      ...(unwrapped ? [{ ...about, kind: 'unwrapped', program: unwrapped } as const] : []),
      ...(builtIn === 'waituntil' ? waits : []).map(
        (ticks): Slip => ({ ...about, kind: 'timed', program: put(span, `wait ${ticks}`) }),
      ),
      ...numbers,
    ];
  });
  return slips.filter(({ program }) => !parseProgram(program).diagnostics.some(isError));
}
