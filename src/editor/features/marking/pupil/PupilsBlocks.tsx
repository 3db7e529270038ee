import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Project } from '../../../../project/project.ts';
import { stillStacksOf } from '../../../blocks/still-picture.ts';
import { languageCode, t } from '../../../i18n/translate.ts';

function Stacks({ source }: { source: string }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => frame.current?.replaceChildren(...stillStacksOf(source, Number.POSITIVE_INFINITY)),
    [source, languageCode.value],
  );
  return <div ref={frame} class="pupil-stacks" />;
}

/** Each Cricket's blocks, and the same as text, which a screen reader can read. */
export function PupilsBlocks({ crickets }: Pick<Project, 'crickets'>): JSX.Element {
  return (
    <div class="pupil-blocks">
      {crickets.map(({ name, source }, at) => (
        <section key={at}>
          <h2>{crickets.length > 1 ? t('print.blocksOf', { name }) : t('print.blocks')}</h2>
          <Stacks source={source} />
          <details>
            <summary>{t('shell.text')}</summary>
            <pre dir="ltr">{source}</pre>
          </details>
        </section>
      ))}
    </div>
  );
}
