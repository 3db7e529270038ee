/** Lights along each side of the screen. */
export const SIDE = 5;

/** Across or down, from the top left. */
export const PLACES: readonly number[] = [0, 1, 2, 3, 4];

/** Which lights are on: a bit for each, in reading order from the lowest. */
export type Lights = number;

export const DARK: Lights = 0;

export function lightAt(x: number, y: number): Lights {
  return 1 << (y * SIDE + x);
}

/** From `x` for a light that is on and `.` for one that is off. Whatever parts the rows is passed over. */
export function readLights(text: string): Lights {
  return [...text.replace(/[^x.]/g, '')].reduce(
    (all, sign, at) => (sign === 'x' ? all | (1 << at) : all),
    DARK,
  );
}

/** `.x.x.` for each row, from the top. */
export function rowsOf(lights: Lights): string[] {
  return PLACES.map((y) => PLACES.map((x) => (lights & lightAt(x, y) ? 'x' : '.')).join(''));
}

/** In milliseconds. */
export const CHARACTER_TIME = 600;

/** Those that the font has. It is listed apart from the font, which the page loads only when it is needed. */
export const IN_FONT = /[ -~¡£«°»¿À-ıĴ-ķĹ-ľŁ-ňŊ-žȘ-țẞΆΈ-ΊΌΎ-ΡΣ-ώЀ-џҐґ–—‘’“”„€♥]/;

/** What a message shows, one after another. An accent is part of its letter. */
export function charactersOf(text: string): string[] {
  const visible = text.replace(/\p{Default_Ignorable_Code_Point}/gu, '').trim();
  // Letter by letter, because normalising takes quadratic time in a long run of accents.
  return [...visible.replace(/.\p{M}{1,8}/gu, (letter) => letter.normalize('NFC'))];
}

/** From 0 to 9. */
export const DIGITS: readonly string[] = [
  '.xxx./.x.x./.x.x./.x.x./.xxx.',
  '..x../.xx../..x../..x../.xxx.',
  '.xxx./...x./.xxx./.x.../.xxx.',
  '.xxx./...x./..xx./...x./.xxx.',
  '.x.x./.x.x./.xxx./...x./...x.',
  '.xxx./.x.../.xxx./...x./.xxx.',
  '.xxx./.x.../.xxx./.x.x./.xxx.',
  '.xxx./...x./..x../..x../..x..',
  '.xxx./.x.x./.xxx./.x.x./.xxx.',
  '.xxx./.x.x./.xxx./...x./.xxx.',
];
