import '../../../studio/test-recorder/test-panel.css';
import { CircleCheckBig, CircleDot, Eye, Hourglass, Plus, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { asCode } from '../../../../language/quote.ts';
import { t } from '../../../i18n/translate.ts';
import { MomentList } from '../../../studio/test-recorder/MomentList.tsx';
import { TestRecorder } from '../../../studio/test-recorder/recorder.ts';
import { Button } from '../../../ui/buttons.tsx';
import { BlockPicture } from '../card/BlockPicture.tsx';
import { runningAll } from '../format/answers.ts';
import { failureWords } from '../miss-words.ts';
import { allIn, type Section, valueIn, withAll, withValue } from './draft.ts';
import { Removable, Warning, WordsField } from './fields.tsx';
import type { Maker } from './maker.ts';
import { takesTest, withTest } from './recording.ts';
import type { Study } from './study.ts';
import { checksIn, deedWords, watchLine } from './test-lines.ts';

/** How the challenge stands up to wrong programs. */
function Verdict({ maker, study }: { maker: Maker; study: Study }): JSX.Element {
  const review = study.review.value;
  if (!review)
    return (
      <p class="maker-verdict">
        <Hourglass size={20} aria-hidden /> {t('maker.review.busy')}
      </p>
    );
  const { ownMiss, needsNoWork, slips, doesQuietHelp, deeds = [] } = review;
  if (ownMiss)
    return (
      <Warning text={t('maker.review.own', { number: ownMiss.trial + 1, reason: failureWords(ownMiss) })} />
    );
  if (!needsNoWork && slips.length === 0)
    return (
      <p class="maker-verdict is-sound">
        <CircleCheckBig size={20} aria-hidden /> {t('maker.review.sound')}
      </p>
    );
  return (
    <>
      {needsNoWork && <Warning text={t(`maker.review.${needsNoWork}`)} />}
      {deeds.map((deed) => (
        <Button
          key={deed.name}
          icon={Plus}
          iconSize={20}
          label={deedWords(deed)}
          disabled={!takesTest(maker.step)}
          onClick={() => maker.changeStep((step) => withTest(step, study.testOf(watchLine(deed.name))))}
        />
      ))}
      {slips.map(({ kind, word, from, to, program }) => (
        <Warning key={program} text={t(`maker.review.${kind}`, { word: asCode(word), from, to })}>
          <details>
            <summary>{t('maker.review.show')}</summary>
            <BlockPicture program={program} />
          </details>
        </Warning>
      ))}
      {doesQuietHelp && takesTest(maker.step) ? (
        <Button
          icon={Plus}
          iconSize={20}
          look="primary"
          label={t('maker.addQuiet')}
          onClick={() => maker.changeStep((step) => withTest(step, study.quietTest))}
        />
      ) : (
        slips.length > 0 && <p class="maker-aside">{t('maker.review.advice')}</p>
      )}
    </>
  );
}

function Test({ maker, test, index }: { maker: Maker; test: Section; index: number }): JSX.Element {
  const name = t('maker.test', { number: index + 1 });
  const put = (tests: readonly Section[], gesture?: object): void =>
    maker.changeStep(
      (step) => withAll(step, 'test', allIn(step, 'test').toSpliced(index, 1, ...tests)),
      gesture,
    );
  const checks = checksIn(test.value);
  return (
    <section class="maker-test" aria-label={name}>
      <Removable name={name} onRemove={() => put([])}>
        <h4>{name}</h4>
      </Removable>
      {test.value === maker.recordings.fresh.value ? (
        <div class="test-panel">
          <MomentList />
        </div>
      ) : (
        <ul>
          {checks.map((check) => (
            <li key={check} dir="auto">
              {check}
            </li>
          ))}
        </ul>
      )}
      <WordsField
        label={t('maker.hint')}
        rows={1}
        value={valueIn(test, 'hint')}
        onType={(typed, gesture) => put([withValue(test, 'hint', typed.trimStart())], gesture)}
      />
    </section>
  );
}

/** Undo, among the tools, brings back what was on the screen before. */
function showAnswer({ studio: { project }, study }: Maker): void {
  const { challenge, start, invention } = study?.request ?? {};
  if (!challenge || !start) return;
  const solved = start.map((cricket, index) => runningAll(cricket, `${challenge.answers[index]}\n`));
  const [first = start[0], ...others] = solved;
  project.history.record({
    ...project.settled(),
    crickets: [first, ...others],
    invention: challenge.built ?? invention,
  });
}

export function Tests({ maker, step }: { maker: Maker; step: Section }): JSX.Element {
  const { study, studio } = maker;
  const running = studio.get(TestRecorder).underWay.value;
  const tests = allIn(step, 'test');
  const top = useRef<HTMLDivElement>(null);
  const shown = useRef({ at: maker.at.value, tests: tests.length });
  // A new test, and what it lets through, would be out of sight below the step's words.
  useLayoutEffect(() => {
    const isNew = shown.current.at === maker.at.value && tests.length > shown.current.tests;
    if (isNew || tests.length === 0) top.current?.scrollIntoView({ block: isNew ? 'start' : 'nearest' });
    shown.current = { at: maker.at.value, tests: tests.length };
  }, [maker.at.value, tests.length]);
  return (
    <div ref={top} class="maker-part maker-tests" tabIndex={-1}>
      {tests.length === 0 && <p class="maker-aside">{t('maker.recordHelp')}</p>}
      <div class="maker-row">
        <Button
          icon={running ? Square : CircleDot}
          iconSize={20}
          look={tests.length === 0 || running ? 'primary' : ''}
          label={t(running ? 'marking.finish' : 'marking.record')}
          disabled={!running && !takesTest(step)}
          onClick={() => (running ? running.finish('finished') : maker.recordings.start())}
        />
        {study?.request && (
          <Button icon={Eye} iconSize={20} label={t('maker.showAnswer')} onClick={() => showAnswer(maker)} />
        )}
      </div>
      <div class="maker-part" role="status">
        {study?.request && <Verdict maker={maker} study={study} />}
      </div>
      {tests.map((test, index) => <Test key={index} maker={maker} test={test} index={index} />).reverse()}
    </div>
  );
}
