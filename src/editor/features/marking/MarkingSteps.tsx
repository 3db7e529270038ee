import './marking.css';
import { FileCheck, Files, FolderOpen, Trash2, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { someOf } from '../../../project/listings.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Button } from '../../ui/buttons.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { ClassMarking } from './class-marking.ts';
import { dropped, picked } from './find-files.ts';
import { MarksTable } from './MarksTable.tsx';
import { describeTest, warningsOf } from './wording.ts';

/** Takes files that are dropped anywhere. True while some are held over the page. */
function useDrops(): boolean {
  const marking = useStudio().get(ClassMarking);
  const [isOver, setIsOver] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDrop = async ({ dataTransfer, target }: DragEvent): Promise<void> => {
      setIsOver(false);
      if (!dataTransfer?.types.includes('Files')) return;
      const found = await dropped(dataTransfer);
      const [only] = found;
      const isForTest = target instanceof Element && target.closest('.test-step') !== null;
      if (isForTest && only && found.length === 1) marking.chooseTest(only.file);
      else await marking.handIn(found);
    };
    window.addEventListener('drop', (event) => void onDrop(event), { signal });
    window.addEventListener('dragover', (event) => setIsOver(event.defaultPrevented), { signal });
    window.addEventListener('dragleave', (event) => event.relatedTarget || setIsOver(false), { signal });
    return () => listening.abort();
  }, []);
  return isOver;
}

function Replaced(): JSX.Element {
  const marking = useStudio().get(ClassMarking);
  const labels = marking.replaced.value.map(({ label }) => label);
  return (
    <div class="marks-replaced" aria-live="polite">
      {labels.length > 0 && (
        <>
          <p>{t('marking.replaced', { names: someOf(labels) })}</p>
          <Button label={t('marking.keepBoth')} onClick={() => marking.keepBoth()} />
        </>
      )}
    </div>
  );
}

export function Page(): JSX.Element {
  const marking = useStudio().get(ClassMarking);
  const isOver = useDrops();
  useLayoutEffect(() => {
    marking.markTheRest();
    return () => marking.stop();
  }, []);

  const file = marking.test.value;
  const news = marking.testNews.value;
  const count = marking.files.value.length;
  const isFaulty = news !== undefined && 'cause' in news;
  const checksNothing = news !== undefined && !isFaulty && news.checks === 0 && !news.isExact;
  const handInPicked = (files: File[]): void => void marking.handIn(picked(files));
  return (
    <>
      <div class={isOver ? 'marking-steps dropping' : 'marking-steps'}>
        <section class={file && !isFaulty ? 'test-step filled' : 'test-step'}>
          <h3>{t('marking.testStep')}</h3>
          <p role="status" class={isFaulty || checksNothing ? 'faulty' : undefined}>
            {(isFaulty || checksNothing) && <TriangleAlert aria-hidden />}
            <Sentence
              text={file && news ? describeTest(file.name, news) : (file?.name ?? t('marking.testHelp'))}
            />
          </p>
          <div class="project-actions">
            <FileButton
              icon={FileCheck}
              label={t('marking.chooseTest')}
              takes="file"
              onPick={([first]) => first && marking.chooseTest(first)}
            />
          </div>
        </section>
        <section class={count > 0 ? 'filled' : undefined}>
          <h3>{t('marking.workStep')}</h3>
          <p role="status">
            {count > 0 ? t('marking.workHas', { count }) : t('marking.workHelp')} {marking.remark.value}
          </p>
          <div class="project-actions">
            <FileButton icon={Files} label={t('marking.chooseFiles')} takes="files" onPick={handInPicked} />
            <FileButton
              icon={FolderOpen}
              label={t('marking.chooseFolder')}
              takes="folder"
              onPick={handInPicked}
            />
            <Button
              icon={Trash2}
              label={t('marking.clear')}
              disabled={count === 0}
              onClick={() => marking.clear()}
            />
          </div>
        </section>
      </div>
      <div class="test-warnings" aria-live="polite">
        {warningsOf(news).map((warning) => (
          <p key={warning}>
            <TriangleAlert aria-hidden />
            <Sentence text={warning} />
          </p>
        ))}
      </div>
      <Replaced />
      <MarksTable />
      <p class="aside">{t('marking.staysHere')}</p>
    </>
  );
}
