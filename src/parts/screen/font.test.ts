import { expect, test } from 'vitest';
import { glyphOf } from './font.ts';
import { CHARACTER_TIME, DIGITS, IN_FONT, readLights, rowsOf } from './lights.ts';
import { scrollerOf } from './scroll.ts';

const BOX = glyphOf('ね').lights;
const ALL = Array.from({ length: 0x2700 }, (_, code) => String.fromCharCode(code));

test('the characters that draw no warning are those that have a glyph, and it fits the screen', () => {
  for (const character of ALL) {
    const { lights, width } = glyphOf(character);
    expect(lights !== BOX, character).toBe(IN_FONT.test(character));
    expect(lights === 0, character).toBe(character === ' ');
    expect(width).toBeLessThanOrEqual(5);
  }
});

test.each([
  ['Western Europe', 'àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿœß'],
  ['Central Europe', 'ăąćčďđěęĺľłńňőŕřśšșťțůűźżž'],
  ['Turkish', 'çğıİöşü'],
  ['Greek', 'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ'],
  ['Cyrillic', 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєіїўђјљњћџѓќѕ'],
])('it has the letters of %s, small and capital', (_, letters) => {
  expect([...letters, ...letters.toUpperCase()].filter((letter) => !IN_FONT.test(letter))).toEqual([]);
});

test.each([
  ALL.slice(32, 127).join(''),
  'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ',
  'АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ',
  'aàâäáãåąeéèêëęěiíïıoóôöõuúùüůcçćčnñńsśšşzźżžgğlł',
])('no two of %s look the same', (letters) => {
  expect(new Set([...letters].map((letter) => glyphOf(letter).lights)).size).toBe(letters.length);
});

test('a message comes in at the right, passes a column at a time, and has left when its time is up', () => {
  const lightsAfter = scrollerOf('7');
  const frames = new Set(Array.from({ length: CHARACTER_TIME + 1 }, (_, elapsed) => lightsAfter(elapsed)));
  expect([...frames].map((lights) => rowsOf(lights)[0]).join(' ')).toBe(
    '....x ...xx ..xxx .xxx. xxx.. xx... x.... .....',
  );
});

test('with reduced motion the characters stand still, and two alike can be told apart', () => {
  const lightsAfter = scrollerOf('11', true);
  const one = readLights(DIGITS[1]);
  expect([0, 499, 550, 600, 1200].map(lightsAfter)).toEqual([one, one, 0, one, 0]);
});
