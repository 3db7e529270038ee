import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { isOutput } from '../../../../cricket/events.ts';
import { english } from '../../../../messages/english.ts';
import { readProject } from '../../../../project/file-format.ts';
import { listingsIn } from '../../../../project/listings.ts';
import { blankCricket, type Project } from '../../../../project/project.ts';
import { markWork } from '../../../../scenario/class-marks.ts';
import { fit } from '../../../../scenario/fitting.ts';
import { readScenario, type Scenario } from '../../../../scenario/scenario.ts';
import { Simulation } from '../../../../scenario/simulation.ts';
import { traceLine } from '../../../../scenario/trace.ts';
import { Notices } from '../../../model/notices.ts';
import { OpenProject } from '../../../model/open-project.ts';
import { Runtime } from '../../../runtime/runtime.ts';
import { Replay, type Scene, sceneOf } from './replay.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (act: () => void) => setTimeout(act, 16));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const example = (name: string) => readProject(readFileSync(`examples/${name}.katydid`, 'utf8')) as Project;
const programOf = (source: string): Project => ({ name: 'p', crickets: [{ ...blankCricket('c'), source }] });

function sceneFor(project: Project, text: string) {
  const scenario = readScenario({ name: 'test', text }).scenario as Scenario;
  const listings = listingsIn(project, 'p');
  const { failure } = markWork(listings, scenario, english);
  return sceneOf({ room: fit(scenario, listings), crickets: project.crickets, failure }, project);
}

test.each([
  [
    'a night light',
    programOf('forever [if dark? [setlightcolor random 1 99] wait 1]'),
    ';; ports light lightsensor\n;; seed 7\n;; at 2 brightness 3\n;; check 9 light a off',
    9000,
  ],
  ['an error', programOf('wait 12 chirp print 1 / box1'), ';; check 5 light a on', 1500],
  ['a robot', example('follower'), ';; at 1 daylight 20\n;; check 0 2 chirp', 2000],
  ['a room', example('fireflies'), ';; check 0 8 print 4321', 8000],
])(
  'the replay of %s does what the marked run did, and stops at its moment',
  async (_, project, text, about) => {
    const scene = sceneFor(project, text) as Scene;
    const moment = scene.moment();
    expect(Math.abs(moment - about)).toBeLessThan(300);
    const marked: string[] = [];
    const simulation = new Simulation(scene.participants, {
      event: () => {},
      finding: () => {},
      overhear: (event, cricket) =>
        isOutput(event) && !cricket.startsWith('piece') && marked.push(traceLine({ ...event, cricket })),
    });
    simulation.stepWhile(() => simulation.now <= moment + 1000);

    const open = new OpenProject();
    const runtime = new Runtime(open, new Notices());
    open.history.reset(scene.project);
    await runtime.invention.whenReady(() => {});
    vi.advanceTimersByTime(777);
    const replay = new Replay(runtime, scene);
    const began = runtime.room.now;
    const seen: string[] = [];
    for (const { simulated, name } of runtime.liveCrickets.peek())
      simulated.listen(
        (event) =>
          isOutput(event) &&
          seen.push(traceLine({ ...event, time: event.time - began, cricket: name.peek() })),
      );
    vi.advanceTimersByTime(20_000);
    expect([replay.isAtMoment.peek(), runtime.room.now - began]).toEqual([true, moment + 1]);
    expect(seen.length).toBeGreaterThan(0);
    expect(seen).toEqual(marked.filter((line) => Math.round(Number.parseFloat(line) * 1000) <= moment));
  },
);

test('work that was never run has no replay', () => {
  for (const source of ['chrip', ''])
    expect(sceneFor(programOf(source), ';; check 0 1 chirp')).toBeUndefined();
});
