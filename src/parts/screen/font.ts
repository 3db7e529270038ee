import { DRAWN, SHORT, TWINS } from './glyphs.ts';
import { DIGITS, IN_FONT, type Lights, readLights, SIDE } from './lights.ts';

/** A character, against the left edge of the screen. */
export interface Glyph {
  readonly lights: Lights;
  readonly width: number;
}

type Rows = readonly string[];

/** One row each, by the combining character. There is no room to tell every accent from every other. */
const ABOVE: Readonly<Record<string, readonly [narrow: string, wide: string]>> = {
  '\u0300': ['x..', 'xx..'], // à
  '\u0301': ['..x', '..xx'], // á
  '\u0302': ['xxx', '.xx.'], // â
  '\u0303': ['xxx', 'xxxx'], // ã
  '\u0304': ['xxx', 'xxxx'], // ā
  '\u0306': ['x.x', 'x..x'], // ă
  '\u0307': ['.x.', '.x..'], // ż
  '\u0308': ['x.x', 'x..x'], // ä
  '\u030a': ['.x.', '..x.'], // å
  '\u030b': ['x.x', '.x.x'], // ő
  '\u030c': ['x.x', '.x.x'], // č
};
const BELOW: typeof ABOVE = {
  '\u0326': ['x..', '.x..'], // ș
  '\u0327': ['x..', '.x..'], // ç
  '\u0328': ['..x', '...x'], // ą
};

function readSheet(sheet: string): [string, Rows][] {
  return sheet
    .trim()
    .split('\n\n')
    .flatMap((band) => {
      const [characters = [], ...rows] = band.split('\n').map((line) => line.split(/ +/));
      return characters.map((character, at): [string, Rows] => [character, rows.map((row) => row[at] ?? '')]);
    });
}

const WHOLE: ReadonlyMap<string, Rows> = new Map([
  ...readSheet(DRAWN),
  ...DIGITS.map((rows, digit): [string, Rows] => [
    String(digit),
    rows.split('/').map((row) => row.slice(1, -1)),
  ]),
  [' ', ['..']],
]);
const SHORTENED: ReadonlyMap<string, Rows> = new Map(readSheet(SHORT));
const TWIN_OF = new Map(
  TWINS.trim()
    .split(/\s/)
    .map((pair) => [pair.charAt(0), pair.charAt(1)]),
);
const BOX: Rows = ['xxxxx', 'x...x', 'x...x', 'x...x', 'xxxxx'];

function withAccent(character: string): Rows | undefined {
  const [letter = '', accent = '', ...others] = character.normalize('NFD');
  // Greek capitals go without their accents.
  if (accent && /\p{Script=Greek}/u.test(letter)) return rowsFor(letter);
  const rows = SHORTENED.get(letter.toLowerCase());
  const mark = (ABOVE[accent] ?? BELOW[accent])?.[(rows?.[0]?.length ?? 0) > 3 ? 1 : 0];
  if (!rows || !mark || others.length > 0) return undefined;
  return accent in ABOVE ? [mark, ...rows] : [...rows, mark];
}

/** A small letter that has no drawing is shown as its capital, as all Greek and Cyrillic ones are. */
function rowsFor(character: string): Rows | undefined {
  const twin = TWIN_OF.get(character);
  if (twin) return rowsFor(twin);
  const capital = character.toUpperCase();
  return (
    WHOLE.get(character) ?? withAccent(character) ?? (capital === character ? undefined : rowsFor(capital))
  );
}

/** A box for one that the font lacks. */
export function glyphOf(character: string): Glyph {
  const rows = (IN_FONT.test(character) && rowsFor(character)) || BOX;
  return {
    lights: readLights(rows.map((row) => row.padEnd(SIDE, '.')).join('')),
    width: Math.max(...rows.map(({ length }) => length)),
  };
}
