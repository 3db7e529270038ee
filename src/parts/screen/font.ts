import { DIGITS, IN_FONT, type Lights, readLights, SIDE } from './lights.ts';

/** A character, against the left edge of the screen. */
export interface Glyph {
  readonly lights: Lights;
  readonly width: number;
}

type Rows = readonly string[];

// Our own font, as sheets: a line of characters, and below each its rows of lights. The digits are in `lights.ts`.
const DRAWN = `
A     B     C     D     E     F     G     H     I    J     K     L     M      N      O      P
.xx.  xxx.  .xxx  xxx.  xxxx  xxxx  .xxx  x..x  xxx  ..xx  x..x  x...  x...x  x...x  .xxx.  xxx.
x..x  x..x  x...  x..x  x...  x...  x...  x..x  .x.  ...x  x.x.  x...  xx.xx  xx..x  x...x  x..x
xxxx  xxx.  x...  x..x  xxx.  xxx.  x.xx  xxxx  .x.  ...x  xx..  x...  x.x.x  x.x.x  x...x  xxx.
x..x  x..x  x...  x..x  x...  x...  x..x  x..x  .x.  x..x  x.x.  x...  x...x  x..xx  x...x  x...
x..x  xxx.  .xxx  xxx.  xxxx  x...  .xxx  x..x  xxx  .xx.  x..x  xxxx  x...x  x...x  .xxx.  x...

Q      R     S     T      U     V      W      X      Y      Z
.xxx.  xxx.  .xxx  xxxxx  x..x  x...x  x...x  x...x  x...x  xxxxx
x...x  x..x  x...  ..x..  x..x  x...x  x...x  .x.x.  .x.x.  ...x.
x.x.x  xxx.  .xx.  ..x..  x..x  .x.x.  x.x.x  ..x..  ..x..  ..x..
x..x.  x.x.  ...x  ..x..  x..x  .x.x.  x.x.x  .x.x.  ..x..  .x...
.xx.x  x..x  xxx.  ..x..  .xx.  ..x..  .x.x.  x...x  ..x..  xxxxx

a     b     c    d     e     f    g     h     i  j    k    l   m      n     o     p     q     r
....  x...  ...  ...x  ....  .xx  .xxx  x...  x  ..x  x..  x.  .....  ....  ....  ....  ....  ...
.xxx  x...  .xx  ...x  .xx.  .x.  x..x  x...  .  ...  x.x  x.  xxxx.  xxx.  .xx.  xxx.  .xxx  x.x
x..x  xxx.  x..  .xxx  xxxx  xxx  .xxx  xxx.  x  ..x  xx.  x.  x.x.x  x..x  x..x  x..x  x..x  xx.
x.xx  x..x  x..  x..x  x...  .x.  ...x  x..x  x  x.x  x.x  x.  x.x.x  x..x  x..x  xxx.  .xxx  x..
.x.x  xxx.  .xx  .xxx  .xxx  .x.  .xx.  x..x  x  .x.  x.x  .x  x.x.x  x..x  .xx.  x...  ...x  x..

s     t    u     v    w      x     y     z
....  .x.  ....  ...  .....  ....  ....  ....
.xxx  xxx  x..x  x.x  x...x  x..x  x..x  xxxx
xx..  .x.  x..x  x.x  x.x.x  .xx.  .xxx  ..x.
..xx  .x.  x..x  x.x  x.x.x  .xx.  ...x  .x..
xxx.  .xx  .xxx  .x.  .x.x.  x..x  xxx.  xxxx

!  "    #      $      %      &      '  (   )   *    +    ,   -    .  /      :  ;   <    =    >    ?
x  x.x  .x.x.  .xxxx  xx..x  .x...  x  .x  x.  x.x  ...  ..  ...  .  ....x  .  ..  ..x  ...  x..  xxx.
x  x.x  xxxxx  x.x..  xx.x.  x.x..  x  x.  .x  .x.  .x.  ..  ...  .  ...x.  x  .x  .x.  xxx  .x.  ...x
x  ...  .x.x.  .xxx.  ..x..  .xx.x  .  x.  .x  x.x  xxx  ..  xxx  .  ..x..  .  ..  x..  ...  ..x  .xx.
.  ...  xxxxx  ..x.x  .x.xx  x..x.  .  x.  .x  ...  .x.  .x  ...  .  .x...  x  .x  .x.  xxx  .x.  ....
x  ...  .x.x.  xxxx.  x..xx  .xx.x  .  .x  x.  ...  ...  x.  ...  x  x....  .  x.  ..x  ...  x..  .x..

@      [   \\      ]   ^    _     \`   {    |  }    ~     ¡  ¿     £     €      °    «      »      ×
.xxx.  xx  x....  xx  .x.  ....  x.  .xx  x  xx.  ....  x  ..x.  ..xx  ..xxx  .x.  .....  .....  ...
x...x  x.  .x...  .x  x.x  ....  .x  .x.  x  .x.  .x.x  .  ....  .x..  .x...  x.x  .x..x  x..x.  x.x
x.xxx  x.  ..x..  .x  ...  ....  ..  x..  x  ..x  x.x.  x  .xx.  xxx.  xxxx.  .x.  x..x.  .x..x  .x.
x.xx.  x.  ...x.  .x  ...  ....  ..  .x.  x  .x.  ....  x  x...  .x..  .x...  ...  .x..x  x..x.  x.x
.x...  xx  ....x  xx  ...  xxxx  ..  .xx  x  xx.  ....  x  .xxx  xxxx  ..xxx  ...  .....  .....  ...

÷      „    ♥
..x..  ...  .x.x.
.....  ...  xxxxx
xxxxx  ...  xxxxx
.....  x.x  .xxx.
..x..  x.x  ..x..

Æ      Ð      Ø      Þ     æ      ø      œ      Ç     ç    Ş     Ą     ą     Ę    ß     Ħ      İ    ı
.xxxx  .xxx.  .xxxx  x...  .....  .....  .....  .xxx  ...  .xxx  .xx.  .xxx  xxx  .xx.  .x.x.  .x.  .
x.x..  .x..x  x..xx  xxx.  xx.x.  .xxxx  .x.x.  x...  .xx  xx..  x..x  x..x  xx.  x..x  xxxxx  ...  .
xxxxx  xxx.x  x.x.x  x..x  .xxxx  x.xx.  x.xxx  x...  x..  ..xx  xxxx  x.xx  x..  x.x.  .x.x.  .x.  x
x.x..  .x..x  xx..x  xxx.  x.x..  .xx.x  x.x..  .xxx  .xx  xxx.  x..x  .x.x  xxx  x..x  .xxx.  .x.  x
x.xxx  .xxx.  xxxx.  x...  xxxxx  xxxx.  .x.xx  .x..  .x.  .x..  ..xx  ..xx  .x.  x.x.  .x.x.  xxx  x

Ł     ł    Ŋ     Œ      Ŧ      đ      Ď     ď      Ľ    ľ    Ĺ     Ť      ť
.x..  .x.  xxx.  .xxxx  xxxxx  ..xxx  x.x.  ..x.x  x.x  x.x  x..x  .x.x.  .x..x
.xx.  .xx  x..x  x.x..  ..x..  ...x.  .x..  ..x.x  x.x  x.x  x.x.  ..x..  xxx.x
xx..  xx.  x..x  x.xxx  .xxx.  .xxx.  xxx.  xxx..  x..  x..  x...  xxxxx  .x...
.x..  .x.  x..x  x.x..  ..x..  x..x.  x..x  x.x..  x..  x..  x...  ..x..  .x...
.xxx  .x.  ..x.  .xxxx  ..x..  .xxx.  xxx.  xxx..  xxx  .x.  xxxx  ..x..  .xx..

Γ     Δ      Θ      Λ      Ξ     Π     Σ     Φ      Ψ      Ω
xxxx  ..x..  .xxx.  ..x..  xxxx  xxxx  xxxx  .xxx.  x.x.x  .xxx.
x...  .x.x.  x...x  .x.x.  ....  x..x  .x..  x.x.x  x.x.x  x...x
x...  .x.x.  xxxxx  .x.x.  .xx.  x..x  ..x.  x.x.x  .xxx.  x...x
x...  x...x  x...x  x...x  ....  x..x  .x..  .xxx.  ..x..  .x.x.
x...  xxxxx  .xxx.  x...x  xxxx  x..x  xxxx  ..x..  ..x..  xx.xx

Б     Д      Ж      З     И      Й      Л     У     Ц      Ч     Ш      Щ      Ъ      Ы      Ь
xxxx  ..xx.  x.x.x  xxx.  x...x  .xxx.  ..xx  x..x  x..x.  x..x  x.x.x  x.x.x  xx...  x...x  x...
x...  .x.x.  x.x.x  ...x  x..xx  .....  .x.x  x..x  x..x.  x..x  x.x.x  x.x.x  .x...  x...x  x...
xxx.  .x.x.  .xxx.  .xx.  x.x.x  x..xx  .x.x  .xxx  x..x.  .xxx  x.x.x  x.x.x  .xxx.  xxx.x  xxx.
x..x  xxxxx  x.x.x  ...x  xx..x  x.x.x  .x.x  ...x  xxxxx  ...x  x.x.x  xxxxx  .x..x  x.x.x  x..x
xxx.  x...x  x.x.x  xxx.  x...x  xx..x  x..x  xxx.  ....x  ...x  xxxxx  ....x  .xxx.  xxx.x  xxx.

Э     Ю      Я     Ё      Ђ      Ѓ     Є     Љ      Њ      Ћ      Џ      Ґ
xxx.  x..x.  .xxx  x...x  xxx..  ..xx  .xxx  .xx..  x.x..  xxx..  x...x  ...x
...x  x.x.x  x..x  .xxx.  .x...  ....  x...  x.x..  x.x..  .x...  x...x  xxxx
.xxx  xxx.x  .xxx  .xx..  .xxx.  xxxx  xxx.  x.xxx  xxxxx  .xxx.  x...x  x...
...x  x.x.x  .x.x  .x...  .x..x  x...  x...  x.x.x  x.x.x  .x..x  xxxxx  x...
xxx.  x..x.  x..x  .xxx.  .x.x.  x...  .xxx  x.xxx  x.xxx  .x..x  ..x..  x...
`;

/** Letters of four rows, which leave one for an accent. Capitals with an accent look the same. */
const SHORT = `
a      c     e     g     h     i    j    k     l    n     o     r     s    t    u     w      y     z
.....  ....  .xx.  .xxx  x...  ...  ...  x..x  .x.  ....  ....  ....  .xx  .x.  ....  .....  x..x  xxx
.xxx.  .xxx  xxxx  x..x  xxx.  .x.  .x.  xxx.  .x.  xxx.  .xx.  x.xx  xx.  xxx  x..x  x...x  .xxx  .x.
x..x.  x...  x...  .xxx  x..x  .x.  .x.  x.x.  .x.  x..x  x..x  xx..  ..x  .x.  x..x  x.x.x  ...x  x..
.xxxx  .xxx  .xxx  xxx.  x..x  .x.  x..  x..x  .xx  x..x  .xx.  x...  xx.  .xx  .xxx  .x.x.  xxx.  xxx
`;

/** Each first character is drawn as the second. */
const TWINS = `
ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX
АA ВB ГΓ ЕE КK МM НH ОO ПΠ РP СC ТT ФΦ ХX ЅS ІI ЈJ ЀÈ ЇÏ ЎŶ ЌḰ ЍЙ
ĐÐ ȘŞ șŞ şŞ ẞß ‘' ’' “" ”" –- —-
`;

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
