import { expect, test } from 'vitest';
import { EMPTY_INVENTION, type PlacedPart } from '../../invention/invention.ts';
import { blankCricket } from '../../project/project.ts';
import { OpenProject } from './open-project.ts';
import { withCrickets } from './placed-parts.ts';

const motor: PlacedPart = { port: 'a', x: 1, y: 1 };
const lamp: PlacedPart = { port: 'a', cricket: 'bo', x: 2, y: 2 };

function twoCrickets() {
  const project = new OpenProject();
  const [al, bo] = [blankCricket('Al'), blankCricket('Bo')];
  const crickets = [
    { ...al, ports: { ...al.ports, a: 'motor' } },
    { ...bo, ports: { ...bo.ports, a: 'light' } },
  ] as const;
  project.history.reset({
    name: '',
    crickets: [...crickets],
    invention: { ...EMPTY_INVENTION, parts: [motor, lamp] },
  });
  return { project, crickets, parts: () => project.invention.peek()?.parts };
}

test('a part follows its Cricket’s new name, in one step of Undo', () => {
  const { project, crickets, parts } = twoCrickets();
  project.changeCricket(crickets[1], { name: 'Cy' });
  expect(parts()).toEqual([motor, { ...lamp, cricket: 'Cy' }]);
  project.travel('undo');
  expect(parts()).toEqual([motor, lamp]);
});

test('a part follows its device to another port, and the other Cricket’s stays', () => {
  const { project, crickets, parts } = twoCrickets();
  project.swapPorts({ ports: { ...crickets[0].ports, a: null, c: 'motor' } }, 'a', 'c');
  expect(parts()).toEqual([{ ...motor, port: 'c' }, lamp]);
});

test('a part leaves with its device, and the last one takes an empty invention away', () => {
  const { project, crickets, parts } = twoCrickets();
  project.plug({ a: 'touch' });
  expect(parts()).toEqual([lamp]);
  project.plug({ a: null }, crickets[1]);
  expect(project.invention.peek()).toBeUndefined();
});

test('the next Cricket does not inherit the first one’s parts', () => {
  const { project, crickets } = twoCrickets();
  expect(withCrickets(project.history.present.peek(), [crickets[1]]).invention?.parts).toEqual([lamp]);
});

test('editing the program leaves the very same invention, so that it runs on', () => {
  const { project } = twoCrickets();
  const before = project.invention.peek();
  project.changeSetup({ source: 'chirp' });
  expect(project.invention.peek()).toBe(before);
});
