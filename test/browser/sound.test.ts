import { expect, test } from 'vitest';
import { hertzOfPitch } from '../../src/language/pitch.ts';
import { centsFrom } from '../../src/synth/testing/measure.ts';
import { Composer } from './music.ts';
import { RATE, Recording, tapeTime, withAudio } from './sound.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const STEP = 250;
/** How far sound runs behind the Cricket. */
const LAG = 30;

async function childWith(program: string, audio = withAudio()) {
  const child = new Composer(await visit(audio));
  await child.load(program);
  return child;
}

/** The steps on which sounds begin. One that is more than 5 ms off the beat shows as a fraction. */
function stepsOf(onsets: number[]): number[] {
  const [first = 0] = onsets;
  return onsets.map((time) => {
    const step = (time - first) / STEP;
    return 1 + (Math.abs(step - Math.round(step)) * STEP <= 5 ? Math.round(step) : step);
  });
}

test('a child composes a melody and a rhythm, runs one with each wand, and starts them together', async () => {
  const page = await visit(withAudio());
  const child = new Composer(page);
  const setSteps = async (): Promise<void> => {
    await child.window.getByLabel('Steps', { exact: true }).click();
    await child.type('8');
  };
  await child.clear();

  await child.make('New melody');
  await setSteps();
  await child.clickAt(await child.square('C5', 1));
  await child.clickAt(await child.square('G4', 5));
  await child.use('Done');
  await child.make('New rhythm');
  await setSteps();
  await child.use(
    'wood block, step 1',
    'wood block, step 3',
    'wood block, step 7',
    'wood block, step 8',
    'Done',
  );

  for (const [index, name] of ['melody1', 'rhythm1'].entries()) {
    await child.take('Flow', 'forever', { x: 380, y: 200 + 200 * index });
    await child.press('Sound');
    await page.mouse.move(200, 400);
    await page.mouse.wheel(0, 600);
    await child.pass();
    await child.drag(child.paletteBlock(name), await child.mouthOf(child.block('forever', index)));
  }
  await child.runWith('Magic Wand', child.block('melody1'));
  await child.pass(333);
  await child.runWith('Second Wand', child.block('rhythm1'));
  await child.pass(500);
  const start = await tapeTime(page);
  await child.press('Start both together');
  await child.pass(16 * STEP + LAG);

  const recording = await Recording.of(page);
  const onsets = recording.onsets(start + LAG - 20, start + LAG - 20 + 16 * STEP);
  expect(onsets[0]).toBeLessThan(40);
  expect(stepsOf(onsets)).toEqual([1, 3, 5, 7, 8, 9, 11, 13, 15, 16]);
  for (const [step, pitch] of [
    [1, 50],
    [5, 45],
    [9, 50],
  ] as const) {
    const from = start + LAG + (step - 1) * STEP;
    const cents = centsFrom(hertzOfPitch(pitch), recording.between(from + 60, from + 240), RATE);
    expect(Math.abs(cents)).toBeLessThan(15);
  }
});

test('a rhythm is edited while it loops, and the playhead keeps with the sound', async () => {
  const child = await childWith('rhythm beat [woodblock [x . . .]]\n\nbeat');
  await child.open(child.block('beat'));
  const start = await tapeTime(child.page);
  await child.use('Play');
  expect(await child.playhead()).toBe(1);
  await child.pass(LAG + 3 * STEP);
  expect(await child.playhead()).toBe(4);
  await child.use('wood block, step 3');
  await child.pass(5 * STEP);
  await child.use('Stop');
  expect(await child.playhead()).toBeUndefined();
  await child.pass(1000);
  expect(stepsOf((await Recording.of(child.page)).onsets(start, start + 4000))).toEqual([1, 5, 7, 9]);
});

test('a melody that does not loop plays once, at the chosen tempo, and then asks for no more frames', async () => {
  const child = await childWith('melody tune [c5 . . . e5 .]\n\ntune');
  const { page } = child;
  await child.open(child.block('tune'));
  await page.getByRole('slider', { name: 'Tempo' }).press('End');
  await child.use('Loop');
  const start = await tapeTime(page);
  await child.use('Play');
  await child.pass(1000);
  expect(await child.button('Play').count()).toBe(1);
  await page.evaluate('window.asked = 0; window.requestAnimationFrame = () => ++window.asked; undefined');
  await child.pass(1000);
  expect(await page.evaluate('asked')).toBe(0);
  expect(stepsOf((await Recording.of(page)).onsets(start, start + 2000))).toEqual([1, 3]);
});

test('chirps and notes are heard, and Stop and Mute each silence them at once', async () => {
  const child = await childWith('chirp\nwait 3\nsetinstrument 2\nforever [note 50 3]');
  const times: number[] = [];
  for (const button of ['Stop', 'Mute']) {
    await child.runWith('Magic Wand', child.block('chirp'));
    await child.pass(1000);
    times.push(await tapeTime(child.page));
    await child.press(button);
    await child.pass(1000);
  }
  const recording = await Recording.of(child.page);
  for (const time of times) {
    const chirp = recording.isAudible(time - 900, time - 750);
    const note = recording.isAudible(time - 50, time);
    expect({ chirp, note, afterwards: recording.isAudible(time + 40, time + 1000) }).toEqual({
      chirp: true,
      note: true,
      afterwards: false,
    });
  }
});

test("a pitch's slider plays a preview, and so does a note that is placed", async () => {
  const child = await childWith('melody tune [. .]\n\nnote 46 2\ntune');
  const { page } = child;
  await child.openNumber(child.block('note'));
  const slid = await tapeTime(page);
  await child.press('One more');
  await child.key('Enter');
  await child.pass(1000);
  await child.open(child.block('tune'));
  const placed = await tapeTime(page);
  await child.clickAt(await child.square('A4', 1));
  await child.pass(500);
  const recording = await Recording.of(page);
  for (const time of [slid, placed]) {
    expect([recording.isAudible(time - 200, time), recording.isAudible(time, time + 50)]).toEqual([
      false,
      true,
    ]);
    expect(Math.abs(centsFrom(440, recording.between(time + 40, time + 340), RATE))).toBeLessThan(15);
  }
});

test.each([
  ['blocked', 'The browser is keeping the sound off.'],
  ['frozen', "The computer's sound has stopped working"],
] as const)(
  'with audio %s, a program still runs and the page says why it is silent',
  async (fault, reason) => {
    const child = await childWith('chirp\nnote 50 10\nsetlightcolor 50', withAudio(fault));
    await child.runWith('Magic Wand', child.block('chirp'));
    await child.pass(1500);
    expect(await child.stateOf('Light')).toContain('green');
    expect(await child.page.locator('.sound-trouble').innerText()).toContain(reason);
  },
);

test('coming back to a hidden tab brings no burst of stale notes', async () => {
  const child = await childWith('rhythm beat [woodblock [x]]\n\nforever [beat]');
  await child.runWith('Magic Wand', child.block('beat'));
  await child.pass(600);
  // A hidden tab gets no frames, while its clocks run on.
  await child.page.clock.fastForward(8000);
  const back = await tapeTime(child.page);
  await child.pass(1750);
  const recording = await Recording.of(child.page);
  expect(recording.isAudible(back - 7000, back)).toBe(false);
  const [first = 0, ...others] = recording.onsets(back, back + 1650);
  expect(others[0]).toBeGreaterThan(first + 0.8 * STEP);
  expect(stepsOf(others).slice(0, 4)).toEqual([1, 2, 3, 4]);
  // Notes that all came at once would be one onset, but a louder one.
  const loudest = (from: number): number => Math.max(...recording.between(from, from + 500));
  expect(loudest(back)).toBeLessThan(1.1 * loudest(back + 800));
});

test("a sound's slider plays each sound as it is dragged past", async () => {
  const child = await childWith('playsound 1');
  const { page } = child;
  await child.openNumber(child.block('play sound'));
  const slider = page.locator('.block-slider input');
  await slider.hover();
  const { x, y } = await child.centreOf(slider);
  const start = await tapeTime(page);
  await page.mouse.down();
  await child.pass(2 * STEP);
  for (const across of [13, 26]) {
    await page.mouse.move(x + across, y);
    await child.pass(2 * STEP);
  }
  expect(await slider.getAttribute('aria-valuetext')).toBe('14 wood block');
  const onsets = (await Recording.of(page)).onsets(start, start + 6 * STEP);
  expect(stepsOf(onsets)).toEqual([1, 3, 5]);
});
