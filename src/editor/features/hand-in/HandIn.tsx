import './hand-in.css';
import { useSignal } from '@preact/signals';
import { CircleCheckBig, Download, FileText, FolderOpen, Inbox, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { fileNameFor } from '../../../project/file-name.ts';
import type { HandIn as Labels } from '../../../project/project.ts';
import { writeProject } from '../../../project/project-text.ts';
import { MAX_PROJECT_BYTES } from '../../../project/refusal.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Names } from '../../studio/names.ts';
import { unusedName } from '../../studio/project-names.ts';
import { downloadToOpen, wholeProject } from '../../studio/saving.ts';
import type { Studio } from '../../studio/studio.ts';
import { Button } from '../../ui/buttons.tsx';
import { fileTitleOf, isName, isTask, labelsFor } from './labels.ts';
import { type KeptFile, KeptFiles, pickFile, type Trouble, writeFile } from './same-file.ts';

const FIELDS = [
  { field: 'by', isKnown: isName },
  { field: 'task', isKnown: isTask },
] as const;

type Outcome = Trouble | 'saved' | 'savedAgain' | 'downloaded';

/** Notes the labels in the project, for next time. One that has no name yet takes the task's. */
async function labelledText(studio: Studio, labels: Labels): Promise<string> {
  const { project, session } = studio;
  const handIn = { ...labels, project: session.openId.peek() };
  const name = isTask(project.settled().name) ? undefined : unusedName(studio, labels.task);
  project.history.rewrite((state) => ({ ...state, name: name ?? state.name, handIn }));
  return writeProject(await wholeProject(studio));
}

function Form({ known, file }: { known: Labels; file: KeptFile | undefined }): JSX.Element {
  const studio = useStudio();
  const form = useRef<HTMLFormElement>(null);
  const typed = useSignal(known);
  const kept = useSignal(file);
  const outcome = useSignal<Outcome | undefined>(undefined);
  const wasAsked = useSignal(false);
  const isBusy = useSignal(false);
  const labels = { by: typed.value.by.trim(), task: typed.value.task.trim() };
  const missing = FIELDS.filter(({ field, isKnown }) => !isKnown(labels[field])).map(({ field }) => field);
  const offered = fileNameFor(fileTitleOf(labels), 'katydid');
  const same = kept.value?.offered === offered ? kept.value : undefined;
  const focusNext = (): void =>
    form.current?.querySelector<HTMLElement>(missing[0] ? `[name=${missing[0]}]` : '[type=submit]')?.focus();
  useLayoutEffect(focusNext, []);

  const save = async (where: 'same' | 'other' | 'downloads'): Promise<Outcome> => {
    const again = where === 'same' ? same : undefined;
    const target = where === 'downloads' ? undefined : (again ?? (await pickFile(offered)));
    if (target === 'cancelled') return target;
    if (!target) {
      downloadToOpen(
        studio,
        fileTitleOf(labels),
        'katydid',
        await labelledText(studio, labels),
        MAX_PROJECT_BYTES,
      );
      return 'downloaded';
    }
    const id = studio.session.openId.peek();
    const trouble = await writeFile(target, () => labelledText(studio, labels));
    if (trouble) return trouble;
    kept.value = target;
    await studio.get(KeptFiles).keep(id, target);
    return again ? 'savedAgain' : 'saved';
  };
  const handIn = async (where: Parameters<typeof save>[0]): Promise<void> => {
    wasAsked.value = true;
    if (missing.length > 0) return focusNext();
    if (isBusy.peek()) return;
    isBusy.value = true;
    outcome.value = undefined;
    outcome.value = await save(where).finally(() => (isBusy.value = false));
  };

  const isDone =
    outcome.value === 'saved' || outcome.value === 'savedAgain' || outcome.value === 'downloaded';
  const isTrouble = !!outcome.value && !isDone;
  return (
    <form
      ref={form}
      class="hand-in"
      onSubmit={(event) => {
        event.preventDefault();
        void handIn(outcome.peek() === 'moved' ? 'other' : 'same');
      }}
    >
      {FIELDS.map(({ field }) => (
        <div key={field}>
          <label>
            {t(`handIn.boxes.${field}`)}
            <input
              name={field}
              dir="auto"
              autocomplete="off"
              maxLength={80}
              value={typed.value[field]}
              onInput={({ currentTarget }) => {
                typed.value = { ...typed.peek(), [field]: currentTarget.value };
                outcome.value = undefined;
              }}
            />
          </label>
          <div role="alert">
            {wasAsked.value && missing.includes(field) && (
              <p class="hand-in-news">{t(`handIn.missing.${field}`)}</p>
            )}
          </div>
        </div>
      ))}
      <p class="hand-in-file">
        {missing.length === 0 && <FileText aria-hidden />}
        {missing.length === 0 && (
          <bdi>{same && outcome.value !== 'downloaded' ? same.handle.name : offered}</bdi>
        )}
      </p>
      <div class="project-actions">
        <button type="submit" class="button primary" aria-busy={isBusy.value}>
          <Inbox aria-hidden />
          {t(same && outcome.value !== 'moved' ? 'handIn.again' : 'handIn.save')}
        </button>
        {same && outcome.value !== 'moved' && (
          <Button icon={FolderOpen} label={t('handIn.elsewhere')} onClick={() => void handIn('other')} />
        )}
        {isTrouble && (
          <Button icon={Download} label={t('handIn.download')} onClick={() => void handIn('downloads')} />
        )}
      </div>
      <div role="status" class="hand-in-outcome">
        {outcome.value && (
          <p class="hand-in-news" data-is-done={isDone}>
            {isDone ? <CircleCheckBig aria-hidden /> : <TriangleAlert aria-hidden />}
            {t(`handIn.outcomes.${outcome.value}`)}
          </p>
        )}
      </div>
    </form>
  );
}

/** Finds out all that it can first, since a browser shows its picker only straight after a click. */
export function HandIn({
  lessonTitle,
}: {
  lessonTitle(studio: Studio): Promise<string | undefined>;
}): JSX.Element {
  const studio = useStudio();
  const found = useSignal<Parameters<typeof Form>[0] | undefined>(undefined);
  useLayoutEffect(() => {
    void Promise.all([lessonTitle(studio), studio.get(KeptFiles).of(studio.session.openId.peek())]).then(
      ([title, file]) => {
        const child = studio.get(Names).current.peek()?.name;
        found.value = { known: labelsFor(studio.project.settled(), child, title), file };
      },
    );
  }, []);
  return found.value ? <Form {...found.value} /> : <p>{t('dock.loading')}</p>;
}
