import { glyphOf } from './font.ts';
import { CHARACTER_TIME, DARK, type Lights, lightAt, PLACES, SIDE } from './lights.ts';

const BLINK_TIME = 100;
/** The first light of every row. */
const LEFT_EDGE = PLACES.reduce((column, y) => column | lightAt(0, y), DARK);

/** A message from left to right, with a dark column after each character. Each column is at the screen's left edge. */
export function columnsOf(says: string): Lights[] {
  return [...says]
    .map(glyphOf)
    .flatMap(({ lights, width }) => [
      ...Array.from({ length: width }, (_, x) => (lights >> x) & LEFT_EDGE),
      DARK,
    ]);
}

/**
 * What the screen shows `elapsed` milliseconds into a message of `ms`. It comes in at the right at an even pace,
 * and its last column leaves at the left as the time is up. Whole numbers only, so that a board can do the same.
 */
function scrolled(columns: readonly Lights[], elapsed: number, ms: number): Lights {
  const newest = Math.floor((elapsed * (columns.length + SIDE - 2)) / ms);
  let lights = DARK;
  for (let x = 0; x < SIDE; x++) lights |= (columns[newest - (SIDE - 1) + x] ?? DARK) << x;
  return lights;
}

/** For someone who has asked for less motion: one still character after another, with a blink between. */
function spelledOut(characters: readonly string[], elapsed: number): Lights {
  const character = characters[Math.floor(elapsed / CHARACTER_TIME)];
  if (!character || elapsed % CHARACTER_TIME >= CHARACTER_TIME - BLINK_TIME) return DARK;
  const { lights, width } = glyphOf(character);
  return lights << Math.floor((SIDE - width) / 2);
}

/** Gives what the screen shows of a message, so many milliseconds after it began. */
export function scrollerOf(says: string, isStill = false): (elapsed: number) => Lights {
  const [characters, columns] = [[...says], columnsOf(says)];
  const ms = characters.length * CHARACTER_TIME;
  return (elapsed) => {
    if (elapsed >= ms) return DARK;
    return isStill ? spelledOut(characters, elapsed) : scrolled(columns, elapsed, ms);
  };
}
