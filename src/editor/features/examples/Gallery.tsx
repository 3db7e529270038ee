import { Cpu, Dices, Hammer, Monitor, Music, Pointer, Thermometer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { type Invention, matSizeOf } from '../../../invention/invention.ts';
import { languageCode, t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Slot } from '../../studio/slots.tsx';
import { Button } from '../../ui/buttons.tsx';
import { type ExampleId, exampleProject, GROUPS } from './examples.ts';
import { fitsBoard } from './fits-board.ts';
import { openExample } from './open.ts';
import { ExamplePicture } from './pictures/ExamplePicture.tsx';

const ICONS = { inventions: Hammer, shows: Music, games: Dices, gadgets: Thermometer } as const;

function InventionPicture({ invention }: { invention: Invention }): JSX.Element {
  const [width, height] = matSizeOf(invention);
  return (
    <div class="example-picture" style={{ aspectRatio: `${width} / ${height}` }}>
      <Slot name="inventionPicture" invention={invention} />
    </div>
  );
}

function Card({ id }: { id: ExampleId }): JSX.Element {
  const studio = useStudio();
  const details = useId();
  const project = useMemo(() => exampleProject(id, t), [id, languageCode.value]);
  const fits = useMemo(() => fitsBoard(project), [project]);
  return (
    <li class="example-card">
      {project.invention ? <InventionPicture invention={project.invention} /> : <ExamplePicture id={id} />}
      <h4>
        <button type="button" aria-describedby={details} onClick={() => openExample(studio, id, project)}>
          {t(`examples.all.${id}.name`)}
        </button>
      </h4>
      <div id={details} class="example-details">
        <p>{t(`examples.all.${id}.about`)}</p>
        <p class="example-play">
          <Pointer size={16} aria-hidden />
          {t(`examples.all.${id}.play`)}
        </p>
        <p class="example-fit" data-fits={fits}>
          {fits ? <Cpu size={16} aria-hidden /> : <Monitor size={16} aria-hidden />}
          {fits ? t('examples.fitsBoard') : t('examples.onlyOnScreen')}
        </p>
      </div>
    </li>
  );
}

/** Moves the focus too, so that Tab goes on from there. */
function goTo(id: string): void {
  const group = document.getElementById(id);
  group?.scrollIntoView();
  group?.focus({ preventScroll: true });
}

export function Gallery(): JSX.Element {
  const prefix = useId();
  return (
    <>
      <p class="aside">{t('examples.pickOne')}</p>
      <nav class="example-groups" aria-label={t('examples.kinds')}>
        {GROUPS.map(({ name }) => (
          <Button
            key={name}
            icon={ICONS[name]}
            label={t(`examples.groups.${name}`)}
            onClick={() => goTo(prefix + name)}
          />
        ))}
      </nav>
      {GROUPS.map(({ name, ids }) => (
        <section key={name} class="example-group">
          <h3 id={prefix + name} tabIndex={-1}>
            {t(`examples.groups.${name}`)}
          </h3>
          <ul class="project-cards">
            {ids.map((id) => (
              <Card key={id} id={id} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
