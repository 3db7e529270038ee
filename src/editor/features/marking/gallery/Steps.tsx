import { FileCheck, Files, FolderOpen, Trash2, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { sourceOf } from '../../../../project/listings.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import type { Studio } from '../../../studio/studio.ts';
import { Button } from '../../../ui/buttons.tsx';
import { FileButton } from '../../../ui/FileButton.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { ClassWork } from '../class/class-work.ts';
import type { Exam } from '../class/exam.ts';
import { explainTrouble, readFile } from '../files/found.ts';
import { dropped, picked } from '../files/given.ts';
import { useHelpers } from '../helpers.ts';

async function chooseTestFile(studio: Studio, file: File): Promise<void> {
  const bytes = await readFile(file);
  const source = 'cause' in bytes ? bytes : sourceOf(file.name, bytes);
  if ('cause' in source) studio.notices.showAlert(explainTrouble(file.name, source));
  else await studio.get(ClassWork).chooseTest(source);
}

/** Takes files that are dropped anywhere. True while some are held over the page. */
function useDrops(): boolean {
  const studio = useStudio();
  const [isOver, setIsOver] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDrop = async ({ dataTransfer, target }: DragEvent): Promise<void> => {
      setIsOver(false);
      if (!dataTransfer?.types.includes('Files')) return;
      const given = await dropped(dataTransfer);
      const [only] = given;
      const isOnTest = target instanceof Element && target.closest('.test-step') !== null;
      if (isOnTest && only && given.length === 1 && !/\.zip$/i.test(only.path))
        await chooseTestFile(studio, only.file);
      else await studio.get(ClassWork).handIn(given);
    };
    window.addEventListener('drop', (event) => void onDrop(event), { signal });
    window.addEventListener('dragover', (event) => setIsOver(event.defaultPrevented), { signal });
    window.addEventListener('dragleave', (event) => event.relatedTarget || setIsOver(false), { signal });
    return () => listening.abort();
  }, []);
  return isOver;
}

function WorkStep(): JSX.Element {
  const work = useStudio().get(ClassWork);
  const cards = work.cards.value;
  const handIn = (files: File[]): void => void (files.length > 0 && work.handIn(picked(files)));
  const news = cards.length > 0 ? t('marking.workHas', { count: cards.length }) : t('marking.dropWork');
  return (
    <section class={cards.length > 0 ? 'filled' : undefined}>
      <p role="status">
        {work.jobs.value > 0 ? t('dock.loading') : news}{' '}
        {work.foundNothing.value && t('marking.nothingFound')}
      </p>
      <div class="project-actions">
        <FileButton icon={Files} label={t('marking.chooseFiles')} takes="files" onPick={handIn} />
        <FileButton icon={FolderOpen} label={t('marking.chooseFolder')} takes="folder" onPick={handIn} />
        <Button
          icon={Trash2}
          label={t('marking.clear')}
          disabled={cards.length === 0}
          onClick={() => void work.remove(cards, t('marking.cleared'))}
        />
      </div>
    </section>
  );
}

/** No test, the file that was chosen, or any lesson's challenge. */
function TestChoice(): JSX.Element {
  const studio = useStudio();
  const work = studio.get(ClassWork);
  const chosen = work.test.value;
  const challenges = useHelpers().challenges(studio, chosen);
  const asListed = challenges.findLast(
    ({ text, step }) => text === chosen?.text && step === (chosen.step ?? step),
  );
  // It stays on offer, so that a recording is not lost by a look at something else.
  const file = asListed ? work.earlierTest.value : (chosen ?? work.earlierTest.value);
  const tests = [undefined, ...(file ? [file] : []), ...challenges];
  const choose = (at: number): void => {
    work.earlierTest.value = file;
    void work.chooseTest(tests[at]);
  };
  return (
    <select
      aria-label={t('marking.whichTest')}
      value={tests.indexOf(asListed ?? chosen)}
      onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
    >
      <option value={0}>{t('marking.noTest')}</option>
      {file && <option value={1}>{file.name}</option>}
      {challenges.map((test) => (
        <option key={tests.indexOf(test)} value={tests.indexOf(test)}>
          {test.name}
        </option>
      ))}
    </select>
  );
}

export function Steps({ exam }: { exam: Exam | undefined }): JSX.Element {
  const studio = useStudio();
  const isOver = useDrops();
  return (
    <div class={isOver ? 'marking-steps dropping' : 'marking-steps'}>
      <WorkStep />
      <section class={exam?.examiner ? 'test-step filled' : 'test-step'}>
        <p role="status" class={exam?.isFaulty ? 'class-warning' : undefined}>
          {exam?.isFaulty && <TriangleAlert aria-hidden />}
          <Sentence text={exam?.describe() ?? t('marking.dropTest')} />
        </p>
        <div class="project-actions">
          <TestChoice />
          <FileButton
            icon={FileCheck}
            label={t('marking.chooseTest')}
            takes="file"
            onPick={([first]) => first && void chooseTestFile(studio, first)}
          />
        </div>
      </section>
    </div>
  );
}
