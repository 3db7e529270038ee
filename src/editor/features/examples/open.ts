import { PORTS } from '../../../language/kit.ts';
import { readProject, writeProject } from '../../../project/file-format.ts';
import type { Project } from '../../../project/project.ts';
import { fitStacks } from '../../blocks/fit-stacks.ts';
import type { Stored } from '../../model/storage/sitting.ts';
import { unusedName } from '../../studio/project-names.ts';
import { restartCrickets } from '../../studio/restart.ts';
import type { Studio } from '../../studio/studio.ts';
import type { ExampleId } from './examples.ts';
import { ExampleGuide, GUIDE_HEIGHT } from './Guide.tsx';

const WRITTEN_IN_TEXT: readonly ExampleId[] = ['memory'];

/** The files are laid out for English, and other languages' blocks are wider. */
function layOut(studio: Studio): void {
  const { element, project } = studio;
  const positions = fitStacks(studio, element.querySelector('.guide') ? 0 : GUIDE_HEIGHT);
  // Only one Cricket's stacks are drawn, but an example's Crickets all have the same ones.
  for (const cricket of project.crickets.peek()) project.amendSetup({ positions }, cricket);
}

/** A child who only browses would otherwise fill Projects with copies. */
function isUntouchedCopy({ text, isBinned }: Stored, example: Project): boolean {
  const stored = readProject(text);
  const gistOf = ({ name, crickets, invention }: Project): string =>
    JSON.stringify([
      name,
      // As text, since its fields may be in any order.
      invention && writeProject({ ...example, invention }),
      crickets.map(({ source, ports, wands }) => [
        source,
        PORTS.map((port) => ports[port]),
        wands.first,
        wands.second,
      ]),
    ]);
  return !isBinned && !('cause' in stored) && gistOf(stored) === gistOf(example);
}

/** Makes the child's own copy, beside the project that was open, and says what to click. An invention is set going. */
export function openExample(studio: Studio, id: ExampleId, example: Project): void {
  const { session, view } = studio;
  studio.windows.leave();
  view.value = 'blocks';
  studio.tools.chosen.value = 'arrow';
  const copy = session.store.listNow().find((entry) => isUntouchedCopy(entry, example));
  if (!copy || !session.openEntry(copy, readProject))
    session.open({ ...example, name: unusedName(studio, example.name) });
  layOut(studio);

  const hasSeveral = example.crickets.length > 1;
  if (example.invention) {
    studio.isBuilding.value = true;
    restartCrickets(studio, { seed: studio.runtime.freshSeed() });
  } else if (hasSeveral) studio.roomView.show();
  if (WRITTEN_IN_TEXT.includes(id)) view.value = 'text';
  const start = hasSeveral ? 'examples.startAll' : 'examples.start';
  studio.get(ExampleGuide).steps.value = {
    opening: studio.project.openings.peek(),
    start: example.invention ? undefined : start,
    play: `examples.all.${id}.play`,
  };
}
