import { ArrowRight, Camera } from 'lucide-preact';
import type { JSX } from 'preact';
import { PORTS } from '../../../../language/kit.ts';
import { t } from '../../../i18n/translate.ts';
import { DevicePicture } from '../../../parts/DevicePicture.tsx';
import { Button } from '../../../ui/buttons.tsx';
import { BlockPicture } from '../card/BlockPicture.tsx';
import { InventionPicture } from '../card/InventionPicture.tsx';
import { LONGEST_NAME } from '../format/read-lesson.ts';
import { valueIn, withValue } from './draft.ts';
import { Part, Removable, WordsField } from './fields.tsx';
import type { Maker } from './maker.ts';
import { Trims } from './Trims.tsx';
import { withoutStartBlocks, withStart, withStartInvention } from './taking.ts';

function Given({ maker }: { maker: Maker }): JSX.Element | null {
  const [draft, lesson] = [maker.draft.value, maker.opening];
  if (!lesson) return null;
  const programs = lesson.start.flatMap(({ source }) => source || []);
  return (
    <>
      <ul class="maker-parts">
        {lesson.start.flatMap(({ name, ports, dressing }) =>
          PORTS.flatMap((port) =>
            ports[port] ? (
              <li key={`${name} ${port}`}>
                <DevicePicture kind={ports[port]} costume={dressing[port]} />
                {t(`part.${ports[port]}.short`)}
              </li>
            ) : (
              []
            ),
          ),
        )}
      </ul>
      {lesson.invention && (
        <Removable
          name={t('lessons.inventionPicture')}
          onRemove={() => maker.change(withStartInvention(draft, undefined))}
        >
          <InventionPicture invention={lesson.invention} lesson={lesson} />
        </Removable>
      )}
      {programs.length > 0 ? (
        <Removable name={t('shell.blocks')} onRemove={() => maker.change(withoutStartBlocks(draft))}>
          {programs.map((program, index) => (
            <BlockPicture key={index} program={program} />
          ))}
        </Removable>
      ) : (
        <p class="maker-aside">{t('maker.noBlocks')}</p>
      )}
    </>
  );
}

/** The lesson's title, and what pupils have in front of them when it begins. */
export function StartForm({ maker }: { maker: Maker }): JSX.Element {
  const draft = maker.draft.value;
  const take = (): void => {
    const project = maker.project();
    if (maker.canHold(project.crickets.map(({ source }) => source))) maker.change(withStart(draft, project));
  };
  return (
    <>
      <WordsField
        label={t('maker.title')}
        rows={1}
        most={LONGEST_NAME}
        value={valueIn(draft, 'title')}
        onType={(typed, gesture) => maker.change(withValue(draft, 'title', typed), gesture)}
      />
      <WordsField
        label={t('maker.about')}
        rows={1}
        value={valueIn(draft, 'about')}
        onType={(typed, gesture) => maker.change(withValue(draft, 'about', typed), gesture)}
      />
      <Part title={t('maker.given')}>
        <Given maker={maker} />
        <Button icon={Camera} iconSize={20} label={t('maker.takeStart')} onClick={take} />
      </Part>
      <Trims maker={maker} />
      <Button icon={ArrowRight} iconSize={20} label={t('lessons.next')} onClick={() => maker.show(0)} />
    </>
  );
}
