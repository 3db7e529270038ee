import './print.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { PORTS } from '../../../language/kit.ts';
import type { CricketSetup, Project } from '../../../project/project.ts';
import { stillStacksOf } from '../../blocks/still-picture.ts';
import { t } from '../../i18n/translate.ts';
import { AboutText } from '../../studio/About.tsx';

/** In the blocks' own pixels: at the scale that `print.css` gives them, this fits on any page. */
const TALLEST_STRIP = 1150;

function Stacks({ source }: { source: string }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current?.replaceChildren(...stillStacksOf(source, TALLEST_STRIP)), [source]);
  return <div ref={frame} class="print-stacks" />;
}

function partsOf({ body, ports }: CricketSetup): string[] {
  const plugged = PORTS.flatMap((port) =>
    ports[port] ? t('wiring.inPort', { port, device: t(`part.${ports[port]}.name`) }) : [],
  );
  return body === 'microbit' ? [t('part.microbit.name'), ...plugged] : plugged;
}

/** The title, the maker's name and her instructions. */
export function Heading({ project }: { project: Project }): JSX.Element {
  return (
    <>
      <h1 dir="auto">{project.name}</h1>
      <AboutText about={project.about} />
    </>
  );
}

/** Each Cricket's parts and blocks. */
export function Programs({ crickets }: Pick<Project, 'crickets'>): JSX.Element {
  return (
    <>
      {crickets.map((cricket, index) => (
        <section key={index}>
          <h2>{crickets.length > 1 ? t('print.blocksOf', { name: cricket.name }) : t('print.blocks')}</h2>
          <ul class="print-ports">
            {partsOf(cricket).map((part) => (
              <li key={part}>{part}</li>
            ))}
          </ul>
          <Stacks source={cricket.source} />
        </section>
      ))}
    </>
  );
}

/** All that a project with no invention prints. It leaves the size of the paper to the printer. */
export function BlockPages({ project }: { project: Project }): JSX.Element {
  return (
    <article class="print-page print-text">
      <Heading project={project} />
      <Programs crickets={project.crickets} />
    </article>
  );
}
