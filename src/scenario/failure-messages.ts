import { explain } from '../language/messages.ts';
import type { Translate, Values } from '../messages/translate.ts';
import type { Failure, ProgramError, TraceMismatch } from './failure.ts';
import { touchWords } from './invention-lines.ts';
import { deviceOf, type LinePattern, withName } from './line-pattern.ts';
import { type Mistake, mistakeOf } from './mistakes.ts';
import { capitalised, causeOf, deedOf, stateOf, subjectOf } from './plain-words.ts';
import { describeOutput, formatTime, traceLine } from './trace.ts';

export interface Explanation {
  /** For someone who has never seen a trace: "It got dark, but the light stayed off." */
  readonly plain: string;
  /** With the time or the place, and the trace lines quoted. It is `plain` again if there is nothing to add. */
  readonly exact: string;
}

export function explainFailure(failure: Failure, t: Translate): Explanation {
  const both = (text: string): Explanation => ({ plain: text, exact: text });
  switch (failure.kind) {
    case 'error':
      return both(t('failures.error', errorValues(failure.error, t)));
    case 'other-error': {
      const { error } = failure;
      const { line, column, text } = failure.wanted;
      const wanted = t(text ? 'failures.wantedError.about' : 'failures.wantedError', { line, column, text });
      if (!error) return both(t('failures.noError', { wanted }));
      return both(t('failures.otherError', { wanted, ...errorValues(error, t) }));
    }
    case 'no-cricket':
      return both(t('failures.noCricket', { cricket: failure.cricket }));
    case 'no-piece':
      return both(t('failures.noPiece', { piece: failure.piece }));
    case 'touch': {
      const [piece, other] = failure.pair;
      const { how, time, from, to } = failure;
      const plain = t(`failures.touch.${how}`, { piece, other, time: time / 1000 });
      const window = { from: formatTime(from), to: formatTime(to), words: touchWords(failure.pair) };
      return { plain, exact: t(from === to ? 'failures.touchAt' : 'failures.touchBetween', window) };
    }
    case 'nothing-to-run':
      return both(t(failure.hasProcedure ? 'failures.neverCalled' : 'failures.noStack'));
    case 'too-busy':
      return both(t('failures.tooBusy', { time: failure.time / 1000 }));
    default: {
      const mistake = mistakeOf(failure);
      return { plain: mistake ? capitalised(withCause(mistake, t)) : '', exact: exactly(failure, t) };
    }
  }
}

function errorValues({ line, column, cricket, problem }: ProgramError, t: Translate): Values {
  const place = t(cricket ? 'failures.place.in' : 'failures.place', { line, column, cricket });
  return { place, problem: explain(problem, t) };
}

function exactly(mismatch: TraceMismatch, t: Translate): string {
  if (mismatch.kind === 'trace') {
    const { wanted, actual } = mismatch;
    const id = !actual ? 'failures.trace.ended' : wanted ? 'failures.trace.differs' : 'failures.trace.goesOn';
    return t(id, {
      wanted: wanted && `${formatTime(wanted.time)} ${withName(wanted.cricket, wanted.words)}`,
      actual: actual && traceLine(actual),
    });
  }
  const { cricket, words } = mismatch.wanted;
  const wanted = withName(cricket, words);
  if (mismatch.kind === 'state') {
    const line = mismatch.actual ? describeOutput(mismatch.actual) : `${deviceOf(mismatch.wanted)} off`;
    return t('failures.state', { time: formatTime(mismatch.time), wanted, actual: withName(cricket, line) });
  }
  const window = { from: formatTime(mismatch.from), to: formatTime(mismatch.to), wanted };
  if (mismatch.kind === 'missing')
    return t(mismatch.hasExtraNotes ? 'failures.extraNotes' : 'failures.missing', window);
  if (mismatch.kind === 'unwanted')
    return t('failures.unwanted', { ...window, actual: traceLine(mismatch.actual) });
  const { least, most } = mismatch.lasts;
  const lengths = { least: least / 1000, most: most && most / 1000, lasted: mismatch.lasted / 1000 };
  return t(most === undefined ? 'failures.lasting.atLeast' : 'failures.lasting.between', {
    ...window,
    ...lengths,
  });
}

function withCause(mistake: Mistake, t: Translate): string {
  const { after, kind } = mistake;
  const sentence = plainly(mistake, t);
  if (!after || kind === 'should-not' || kind === 'unnoticed') return sentence;
  // Japanese joins the two in another way if the device did answer.
  const hasAnswered = kind === 'mistimed' || kind === 'otherwise' || kind === 'too-many-notes';
  return t(hasAnswered ? 'failures.plain.after' : 'failures.plain.despite', {
    cause: causeOf(after, t),
    sentence,
  });
}

function plainly(mistake: Mistake, t: Translate): string {
  const doing = (pattern: LinePattern): Values => ({
    ...subjectOf(pattern, t),
    ...deedOf('did', pattern, t),
  });
  switch (mistake.kind) {
    case 'did-not': {
      const { wanted, instead } = mistake;
      const values = {
        ...(instead && deedOf('did', instead, t)),
        ...subjectOf(wanted, t),
        ...deedOf('didNot', wanted, t),
      };
      return t(instead ? 'failures.plain.instead' : 'failures.plain.didNot', values);
    }
    case 'too-many-notes':
      return t('failures.plain.tooManyNotes', {
        ...subjectOf(mistake.wanted, t),
        count: mistake.wanted.details.length,
      });
    case 'should-not':
      return t('failures.plain.shouldNot', { ...doing(mistake.did), time: mistake.time / 1000 });
    case 'mistimed':
      return t(mistake.isEarly ? 'failures.plain.early' : 'failures.plain.late', {
        ...doing(mistake.did),
        time: mistake.time / 1000,
      });
    case 'otherwise':
      return t('failures.plain.otherwise', doing(mistake.did));
    case 'unnoticed':
      return t(`failures.plain.unnoticed.${mistake.why}`, doing(mistake.did));
    case 'was': {
      const { was, wanted, hasStayed } = mistake;
      const values = { ...subjectOf(was, t), ...stateOf(hasStayed ? 'stayed' : 'was', was, t) };
      if (!wanted) return t('failures.plain.was', values);
      const { should } = stateOf('should', wanted, t);
      // Full power goes unsaid, which would leave the two states alike.
      const isAlike = should === stateOf('should', was, t).should;
      return t(isAlike ? 'failures.plain.shouldBeFull' : 'failures.plain.shouldBe', { ...values, should });
    }
  }
}
