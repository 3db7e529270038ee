// Puts what is on the teacher's screen into her draft.
import type { Invention } from '../../../../invention/invention.ts';
import { PORTS, writePorts } from '../../../../language/kit.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { reachOf, whensOf } from '../../../../language/program/reach.ts';
import { contains } from '../../../../language/span.ts';
import { keyOf } from '../../../../language/spelling.ts';
import type { CricketSetup, Project } from '../../../../project/project.ts';
import { usedSounds } from '../../../../project/sounds.ts';
import { stacksToRun } from '../../../../project/stacks-to-run.ts';
import { writeInvention } from '../../../../scenario/invention-lines.ts';
import { attempt } from '../../../browser/attempt.ts';
import type { Lesson } from '../format/lesson.ts';
import {
  allIn,
  type Draft,
  type Section,
  section,
  stepsOf,
  valueIn,
  withAll,
  withSteps,
  withValue,
} from './draft.ts';

/** The reader straightens curly quotes and odd spaces, so those in a piece's name are escaped. */
function asJson(value: object): string {
  return JSON.stringify(value).replace(
    /[“”„\x85]|[^\S ]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The photos of the lesson's first invention need not be given again. */
export function inventionText(invention: Invention | undefined, first?: Invention): string {
  if (!invention) return '';
  const hasSamePhotos = JSON.stringify(invention.pictures) === JSON.stringify(first?.pictures);
  return asJson(hasSamePhotos ? { ...invention, pictures: undefined } : invention);
}

function withCrickets(draft: Draft, crickets: readonly CricketSetup[]): Draft {
  const before = allIn(draft, 'cricket');
  const sections = crickets.map(({ name, body, ports, dressing, source }, index) => {
    const old = before[index] ?? section('cricket');
    const values = {
      body: body === 'microbit' ? body : '',
      ports: PORTS.some((port) => ports[port]) ? writePorts(ports) : '',
      dress: [...new Set(Object.values(dressing))].filter((each) => each && each !== 'plain').join(' '),
      program: source.trim(),
    };
    return (['body', 'ports', 'dress', 'program'] as const).reduce<Section>(
      (cricket, label) => withValue(cricket, label, values[label]),
      { ...old, value: crickets.length > 1 || old.value ? name : '' },
    );
  });
  return withAll(draft, 'cricket', sections);
}

function withSounds(draft: Draft, project: Project): Draft {
  const sounds = usedSounds(project);
  if (!sounds) return draft;
  return withValue(draft, 'sounds', asJson({ ...JSON.parse(valueIn(draft, 'sounds') || '{}'), ...sounds }));
}

/** Steps whose inventions leaned on the old one's photos get them as their own. */
export function withStartInvention(draft: Draft, invention: Invention | undefined): Draft {
  const pictures: unknown = attempt(() => JSON.parse(valueIn(draft, 'invention')).pictures);
  const lend = (child: Section): Section => {
    const own = ['picture', 'built'].includes(child.label) && attempt(() => JSON.parse(child.value));
    return own && !own.pictures ? { ...child, value: asJson({ ...own, pictures }) } : child;
  };
  const isLosing = pictures && JSON.stringify(pictures) !== JSON.stringify(invention?.pictures);
  const steps = stepsOf(draft).map((step) =>
    isLosing ? { ...step, children: step.children.map(lend) } : step,
  );
  return withValue(withSteps(draft, steps), 'invention', inventionText(invention));
}

/** Pupils start with all of the project. */
export function withStart(draft: Draft, project: Project): Draft {
  return withSounds(withStartInvention(withCrickets(draft, project.crickets), project.invention), project);
}

export function withoutStartBlocks(draft: Draft): Draft {
  const crickets = allIn(draft, 'cricket').map((cricket) => withValue(cricket, 'program', ''));
  return withAll(draft, 'cricket', crickets);
}

/** Gives the start what a picture or an answer from the project relies on: its Crickets, its sounds, and the parts on its mat. */
export function withRoomFor(draft: Draft, start: Lesson['start'], project: Project): Draft {
  const crickets = project.crickets.map((own, index) => {
    const { ports = own.ports, dressing = own.dressing, source = '' } = start[index] ?? {};
    const onMat = (project.invention?.parts ?? []).flatMap(({ cricket = project.crickets[0].name, port }) =>
      port !== 'board' && keyOf(cricket) === keyOf(own.name) ? [[port, own.ports[port]]] : [],
    );
    return { ...own, ports: { ...ports, ...Object.fromEntries(onMat) }, dressing, source };
  });
  return withSounds(withCrickets(draft, crickets), project);
}

/** What a recording runs, and what that uses. Scraps that lie about are no part of the answer. */
export function answerOf({ source, wands }: CricketSetup): string {
  const program = parseProgram(source);
  const { first, second } = stacksToRun(program, wands);
  const run = [first ?? [], second ?? [], whensOf(program)].flat();
  const { definitions } = reachOf(run, program);
  const isUsed = ({ kind, span }: (typeof run)[number]): boolean =>
    kind === 'constants' || definitions.some((definition) => contains(span, definition));
  return program.items
    .filter((item) => run.includes(item) || isUsed(item))
    .map(({ span }) => source.slice(span.start, span.end))
    .join('\n\n');
}

/** An invention that is still the lesson's own is the floor for the pupil's program. A changed one is the pupil's to build. */
export function withAnswer(challenge: Section, { crickets, invention }: Project, first?: Invention): Section {
  const isBuilt = !!invention && (!first || writeInvention(invention) !== writeInvention(first));
  const sources = crickets.map(answerOf);
  const before = allIn(challenge, 'answer');
  // A Cricket with nothing to do still needs its line, and a comment is the shortest program.
  const answers =
    isBuilt && !sources.some(Boolean)
      ? []
      : sources.map((source, index) => ({ ...(before[index] ?? section('answer')), value: source || ';' }));
  return withValue(
    withAll(challenge, 'answer', answers),
    'built',
    isBuilt ? inventionText(invention, first) : '',
  );
}
