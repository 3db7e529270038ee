import './about.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { About } from '../../project/project.ts';
import { t } from '../i18n/translate.ts';
import { useStudio } from './context.ts';

const LONGEST = { maker: 60, instructions: 1000 } as const;

export function AboutText({ about }: { about: About | undefined }): JSX.Element {
  return (
    <>
      {about?.maker.trim() && <p class="about-maker">{t('show.by', { name: about.maker })}</p>}
      {about?.instructions.trim() && <p class="about-instructions">{about.instructions}</p>}
    </>
  );
}

/** Each letter is in the project as it is typed, and each visit to a box is one step of Undo. */
export function AboutBoxes(): JSX.Element {
  const { history } = useStudio().project;
  const visit = useRef({});
  const boxFor = (
    field: keyof About,
  ): JSX.IntrinsicElements['input'] & JSX.IntrinsicElements['textarea'] => ({
    dir: 'auto',
    maxLength: LONGEST[field],
    value: history.present.value.about?.[field] ?? '',
    onFocus: () => (visit.current = {}),
    onInput: ({ currentTarget }: Event) => {
      const project = history.present.peek();
      const typed = (currentTarget as HTMLInputElement).value;
      const about = { maker: '', instructions: '', ...project.about, [field]: typed };
      history.record(
        { ...project, about: about.maker || about.instructions ? about : undefined },
        visit.current,
      );
    },
  });
  return (
    <div class="about-boxes">
      <label>
        {t('show.maker')}
        <input autocomplete="off" {...boxFor('maker')} />
      </label>
      <label>
        {t('show.instructions')}
        <textarea rows={2} placeholder={t('show.instructionsExample')} {...boxFor('instructions')} />
      </label>
    </div>
  );
}
