import { Cpu, Monitor, Pointer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { messages } from '../messages/index.ts';
import { EXAMPLE_IDS, type ExampleId, exampleProject } from './examples.ts';
import { fitsBoard } from './fits-board.ts';
import { openExample } from './open.ts';
import { ExamplePicture } from './pictures/ExamplePicture.tsx';

const text = messages.examples;

function Card({ id }: { id: ExampleId }): JSX.Element {
  const details = useId();
  const project = useMemo(() => exampleProject(id, messages), [id]);
  const fits = useMemo(() => fitsBoard(project), [project]);
  const { name, about, play } = text.all[id];
  return (
    <li>
      <button
        type="button"
        class="example-card"
        aria-label={name}
        aria-describedby={details}
        onClick={() => openExample(id, project)}
      >
        <ExamplePicture id={id} />
        <strong>{name}</strong>
        <span id={details} class="example-details">
          <span>{about}</span>
          <span class="example-play">
            <Pointer size={16} aria-hidden />
            {play}
          </span>
          <span class="example-fit" data-fits={fits}>
            {fits ? <Cpu size={16} aria-hidden /> : <Monitor size={16} aria-hidden />}
            {fits ? text.fitsBoard : text.onlyOnScreen}
          </span>
        </span>
      </button>
    </li>
  );
}

export function Gallery(): JSX.Element {
  return (
    <>
      <p class="aside">{text.pickOne}</p>
      <ul class="project-cards">
        {EXAMPLE_IDS.map((id) => (
          <Card key={id} id={id} />
        ))}
      </ul>
    </>
  );
}
