import { Cpu, Monitor, Pointer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { matSizeOf } from '../../../invention/invention.ts';
import { languageCode, t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Slot, type SlotProps } from '../../studio/slots.tsx';
import { type ExampleId, exampleProject } from './examples.ts';
import { fitsBoard } from './fits-board.ts';
import { GROUPS } from './groups.ts';
import { openExample } from './open.ts';
import { ExamplePicture } from './pictures/ExamplePicture.tsx';

function InventionPicture(props: SlotProps['inventionPicture']): JSX.Element {
  const [width, height] = matSizeOf(props.invention);
  return (
    <div class="example-picture" style={{ aspectRatio: `${width} / ${height}` }}>
      <Slot name="inventionPicture" {...props} />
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
      {project.invention ? (
        <InventionPicture invention={project.invention} crickets={project.crickets} />
      ) : (
        <ExamplePicture id={id} />
      )}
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

export function Gallery(): JSX.Element {
  return (
    <>
      <p class="aside">{t('examples.pickOne')}</p>
      {GROUPS.map(({ name, ids }) => (
        <section key={name} class="example-group" data-group={name} tabIndex={-1}>
          <h3>{t(`examples.groups.${name}`)}</h3>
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
