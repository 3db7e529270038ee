import { expect, test } from 'vitest';
import { SimulatedLink } from '../src/cricket/link.ts';
import { Room } from '../src/cricket/room.ts';
import { stepTime } from '../src/cricket/timing.ts';
import { EMPTY_PORTS } from '../src/language/kit.ts';
import { imageOf, run } from './support/programs.ts';

const TEN_MINUTES = 600_000;
/** Of different lengths, so that any time lost in going round a loop would pull them apart. */
const COMPOSITIONS = 'melody tune [c5 - . e5 g5 - - .]\nrhythm beat [claps [x . .] slap [. x]]\n\n';
const NOTE_STEPS = [0, 3, 4];
const HIT_STEPS = [0, 1];

function dueTimes(steps: number[], length: number, tempo: number): number[] {
  return Array.from({ length: Math.ceil(TEN_MINUTES / stepTime(tempo)) }, (_, step) => step)
    .filter((step) => steps.includes(step % length))
    .map((step) => step * stepTime(tempo));
}

test('a melody and a rhythm that start together are still in step after ten minutes, at every tempo', async () => {
  for (let tempo = 0; tempo <= 100; tempo++) {
    const room = new Room();
    const cricket = room.addCricket(() => 1);
    cricket.plug({ ...EMPTY_PORTS, a: 'soundbox' });
    const link = new SimulatedLink(cricket);
    const heard = { note: [] as number[], sound: [] as number[] };
    link.listen(({ type, time }) => (type === 'note' || type === 'sound') && heard[type].push(time));

    await link.sendBoth(
      imageOf(`${COMPOSITIONS}settempo ${tempo} forever [tune]`),
      imageOf(`${COMPOSITIONS}forever [beat]`),
    );
    room.runUntil(TEN_MINUTES);

    expect(heard, `tempo ${tempo}`).toEqual({
      note: dueTimes(NOTE_STEPS, 8, tempo),
      sound: dueTimes(HIT_STEPS, 3, tempo),
    });
  }
});

test('600 one-tick notes, 75 of eight ticks and 240 steps of a melody end together, at every tempo', () => {
  for (let tempo = 0; tempo <= 100; tempo++) {
    const ends = ['repeat 600 [note 50 1]', 'repeat 75 [note 50 8]', 'repeat 30 [tune]'].map((music) =>
      run(`${COMPOSITIONS}settempo ${tempo} ${music} print 1\n;; for 200`).trace.at(-1),
    );
    const end = `${((240 * stepTime(tempo)) / 1000).toFixed(3)} print 1`;
    expect(ends, `tempo ${tempo}`).toEqual([end, end, end]);
  }
});
