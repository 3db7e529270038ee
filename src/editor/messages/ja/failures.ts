import { explain } from '../../../language/messages.ts';
import type { Cause, FailureFacts, ProgramError } from '../../../scenario/failure.ts';
import type { Explanation } from '../../../scenario/failure-messages.ts';
import { describeOutput, formatTime, type TraceEvent, traceLine } from '../../../scenario/trace.ts';
import { deviceOf, hasState, type Wish, wishFor, withName } from '../../../scenario/wish.ts';
import type { Messages } from '../index.ts';
import { seconds } from './numbers.ts';
import { causeClause, deedOf, OFF, ON, state, subject } from './plain-words.ts';

// Lessons show the plain sentences to children. Only teachers see the exact ones.

const both = (text: string): Explanation => ({ plain: text, exact: text });
const although = (after: Cause | undefined): string => (after ? `${causeClause(after)}のに、` : '');
const since = (after: Cause | undefined): string => (after ? `${causeClause(after)}あと、` : '');
const quoted = ({ cricket, words }: Wish): string => `「${withName(cricket, words)}」`;
const between = (from: number, to: number): string => `${formatTime(from)}秒から${formatTime(to)}秒の間`;

function place({ line, column, cricket }: Pick<ProgramError, 'line' | 'column' | 'cricket'>): string {
  return `${cricket ? `${cricket}の` : ''}${line}行${column}文字目`;
}

function didNot(after: Cause | undefined, wanted: Wish, instead?: TraceEvent): string {
  const other = instead ? `かわりに、${deedOf(wishFor(instead))}ました。` : '';
  return `${although(after)}${subject(wanted)}は${deedOf(wanted)}ませんでした。${other}`;
}

function shouldNot(actual: TraceEvent): string {
  const wish = wishFor(actual);
  return `${seconds(actual.time / 1000)}のところで、${subject(wish)}が${deedOf(wish)}ました。ここでは、そうならないはずです。`;
}

function mistimed(after: Cause | undefined, wanted: Wish, { time }: TraceEvent, due: number): string {
  const how = time < due ? '早' : 'おそ';
  return `${since(after)}${subject(wanted)}は${deedOf(wanted)}ましたが、${how}すぎました（${seconds(time / 1000)}のところ）。`;
}

function wrongState({ time, wanted, actual, after }: FailureFacts['state']): string {
  if (!hasState(wanted)) return didNot(after, wanted, actual);
  const was = actual ? state(wishFor(actual)) : OFF;
  const stayed = !actual || (after && actual.time < after.time);
  // Full power goes unsaid, which would leave "it was red, and should be red".
  const should = state(wanted) === was ? `${was}（強さ100）` : state(wanted);
  const goesWithoutSaying = was === OFF && should === ON;
  if (goesWithoutSaying && actual && !stayed) return mistimed(after, wishFor(actual), actual, time);
  const found = `${although(after)}${subject(wanted)}は${was}${stayed ? 'のまま' : ''}でした。`;
  return goesWithoutSaying ? found : `${found}正しくは${should}です。`;
}

function wrongTrace({ wanted, actual, after }: FailureFacts['trace']): string {
  if (!wanted) return actual ? shouldNot(actual) : '';
  if (!actual) return didNot(after, wanted);
  const got = wishFor(actual);
  if (quoted(got) === quoted(wanted)) return mistimed(after, wanted, actual, wanted.time);
  if (actual.time < wanted.time) return shouldNot(actual);
  const isInstead = actual.time === wanted.time && subject(got) === subject(wanted);
  if (isInstead && deedOf(got) === deedOf(wanted))
    return `${since(after)}${subject(got)}は${deedOf(got)}ましたが、やり方がちがいました。`;
  return didNot(after, wanted, isInstead ? actual : undefined);
}

export const failures: Messages['marking']['failures'] = {
  error: ({ error }, problems) => both(`${place(error)}でエラー：${explain(error.problem, problems)}`),
  'other-error': ({ wanted, error }, problems) => {
    const wish = `${place(wanted)}で${wanted.text && `「${wanted.text}」についての`}エラーが出るはずですが、`;
    if (!error) return both(`${wish}出ませんでした。`);
    return both(`${wish}最初のエラーは${place(error)}でした：${explain(error.problem, problems)}`);
  },
  trace: (facts) => {
    const { wanted, actual } = facts;
    const line = wanted
      ? `「${formatTime(wanted.time)} ${withName(wanted.cricket, wanted.words)}」の`
      : 'もう何も起きない';
    return {
      plain: wrongTrace(facts),
      exact: `${line}はずですが、${actual ? `「${traceLine(actual)}」でした` : '記録は終わっていました'}。`,
    };
  },
  state: (facts) => {
    const { time, wanted, actual } = facts;
    const was = withName(wanted.cricket, actual ? describeOutput(actual) : `${deviceOf(wanted)} off`);
    return {
      plain: wrongState(facts),
      exact: `${formatTime(time)}秒の時点で${quoted(wanted)}のはずですが、「${was}」でした。`,
    };
  },
  missing: ({ from, to, wanted, nearest, instead, after }) => ({
    plain: nearest && !instead ? mistimed(after, wanted, nearest, from) : didNot(after, wanted, instead),
    exact: `${between(from, to)}に${quoted(wanted)}があるはずですが、ありませんでした。`,
  }),
  unwanted: ({ from, to, wanted, actual }) => ({
    plain: shouldNot(actual),
    exact: `${between(from, to)}に${quoted(wanted)}はないはずですが、「${traceLine(actual)}」がありました。`,
  }),
  'no-cricket': ({ cricket }) =>
    both(`このテストには「${cricket}」というクリケットがいりますが、見つかりません。`),
  'nothing-to-run': ({ hasProcedure }) =>
    both(
      hasProcedure
        ? '動かすものがありません。手じゅんはありますが、それをよぶスタックがありません。'
        : '動かすものがありません。プログラムにスタックがありません。',
    ),
  'too-busy': ({ time }) =>
    both(
      `プログラムがいそがしすぎて調べられないので、${seconds(time / 1000)}のところで止めました。一度も待たないくり返しや手じゅんがないか、さがしてください。`,
    ),
};
