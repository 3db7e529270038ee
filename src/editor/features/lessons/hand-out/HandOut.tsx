import './hand-out.css';
import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { attempt } from '../../../browser/attempt.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { isOnThisComputerOnly, linkWith, MediaWarning, ShareLink } from '../../../studio/ShareLink.tsx';
import { Button } from '../../../ui/buttons.tsx';
import { listedLessons } from '../course.ts';
import { LessonProgress } from '../progress.ts';
import { type Choice, lessonChoice, projectChoices } from './handouts.ts';
import { QrPanel } from './QrPanel.tsx';

const ADDRESS_KEY = 'katydid-class-address';

/** People leave off the `https://`, and a folder's last `/`. */
function addressFrom(typed: string): string | undefined {
  const url = attempt(() => new URL(/^\w+:\/\//.test(typed) ? typed : `https://${typed}`));
  if (!url || !/^https?:$/.test(url.protocol) || /\s/.test(typed)) return undefined;
  return url.origin + url.pathname.replace(/(?<!\/|\.html?)$/, '/');
}

function Group({ label, choices }: { label: string; choices: readonly Choice[] }): JSX.Element | null {
  if (choices.length === 0) return null;
  return (
    <optgroup label={label}>
      {choices.map(({ id, title }) => (
        <option key={id} value={id} dir="auto">
          {title}
        </option>
      ))}
    </optgroup>
  );
}

export function Page(): JSX.Element {
  const studio = useStudio();
  const [projects, setProjects] = useState<readonly Choice[]>([]);
  useEffect(() => void projectChoices(studio).then(setProjects), []);
  const lessons = listedLessons(studio);
  const own = lessons.filter(({ number }) => number === undefined).map(lessonChoice);
  const course = lessons.filter(({ number }) => number !== undefined).map(lessonChoice);

  const [chosenId, choose] = useState(
    studio.windows.teachers.peek().about ??
      studio.get(LessonProgress).openBookmark.peek()?.id ??
      studio.session.openId.peek(),
  );
  const chosen = [...own, ...projects, ...course].find(({ id }) => id === chosenId);
  const handout = useMemo(() => chosen?.make(), [chosen?.id]);

  const isLocal = isOnThisComputerOnly(location);
  const [typed, setTyped] = useState(attempt(() => localStorage.getItem(ADDRESS_KEY)) ?? '');
  const address = isLocal ? addressFrom(typed.trim()) : location.origin + location.pathname;
  const link = linkWith(handout?.fragment, address);
  const [news, setNews] = useState('');

  return (
    <div class="hand-out">
      <div class="hand-out-ways">
        <label>
          {t('handOut.what')}
          <select
            value={chosenId}
            onChange={({ currentTarget: { value } }) => {
              choose(value);
              setNews('');
            }}
          >
            <Group label={t('handOut.ownLessons')} choices={own} />
            <Group label={t('handOut.starters')} choices={projects} />
            <Group label={t('handOut.course')} choices={course} />
          </select>
        </label>
        {isLocal && (
          <label>
            {t('handOut.address')}
            <input
              type="url"
              dir="ltr"
              value={typed}
              aria-invalid={typed.trim() !== '' && !address}
              onInput={({ currentTarget: { value } }) => {
                setTyped(value);
                attempt(() => localStorage.setItem(ADDRESS_KEY, value));
              }}
            />
            {!address && <span class="aside">{t('handOut.needsAddress')}</span>}
          </label>
        )}
        {chosen && handout && (
          <>
            <MediaWarning project={handout.project} />
            {address && link && <ShareLink link={link} help={t('handOut.linkHelp')} tell={setNews} />}
            <div class="project-actions">
              <Button
                icon={Download}
                label={t('projects.saveFile')}
                onClick={() => {
                  download(chosen.title, handout.ending, handout.file);
                  setNews(t('handOut.fileSaved'));
                }}
              />
            </div>
          </>
        )}
        <p role="status">{chosen && !handout ? t('handOut.damaged') : news}</p>
      </div>
      {chosen && handout && address && <QrPanel link={link} title={chosen.title} />}
    </div>
  );
}
