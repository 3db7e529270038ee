import { EMPTY_INVENTION, type Invention, matSizeOf, type Spot } from '../../../../invention/invention.ts';
import { DEVICE_KINDS } from '../../../../language/kit.ts';
import { nearest } from '../../../../language/nearest.ts';
import { OPERATORS } from '../../../../language/operators.ts';
import { keyOf } from '../../../../language/spelling.ts';
import { WORDS } from '../../../../language/words/index.ts';
import { CATEGORIES } from '../../../../parts/shared/word.ts';
import { type Entry, listIn, needVersion2, wordsOf } from './entries.ts';
import { BadLesson, type ButtonName, type Place } from './lesson.ts';

type Named = readonly [name: string, place: Place];

export const LONGEST_LIST = 400;
const BUTTONS: Readonly<Record<string, ButtonName>> = {
  'tool stop': 'stop',
  'tool undo': 'undo',
  'button new melody': 'melody',
  'button new rhythm': 'rhythm',
  'button start all': 'start-all',
  'button see all': 'see-all',
  'button text': 'text',
  'button cricket': 'cricket',
};

const PLACES: readonly Named[] = [
  ...[...WORDS, ...OPERATORS, { name: 'name', category: 'mine' } as const].map(
    ({ name, category }): Named => [
      `block ${name}`,
      // The palette has the sensor's block with sliders in place of the plain one.
      name.startsWith('resistance')
        ? { kind: 'block', word: 'resistancerange', category: 'sensors' }
        : { kind: 'block', word: name, category },
    ],
  ),
  ...CATEGORIES.map(
    (category): Named => [
      `palette ${category === 'mine' ? 'my blocks' : category}`,
      { kind: 'palette', category },
    ],
  ),
  ['tool magic wand', { kind: 'tool', tool: 'first' }],
  ['tool second wand', { kind: 'tool', tool: 'second' }],
  ...(['arrow', 'scissors', 'stamper', 'tags', 'help'] as const).map(
    (tool): Named => [`tool ${tool}`, { kind: 'tool', tool }],
  ),
  ...DEVICE_KINDS.map((device): Named => [`part ${device}`, { kind: 'part', device }]),
  ...Object.entries(BUTTONS).map(([name, button]): Named => [name, { kind: 'button', button }]),
  ['stack', { kind: 'stack' }],
];

export const JOINING_TOOLS: readonly string[] = ['pin', 'glue', 'gear', 'belt', 'string', 'spring', 'slide'];
/** Build's own ids. A browser test holds these lists to what Build has. */
export const BUILD_TOOLS: readonly string[] = [
  ...'arrow scissors stamper draw shapes paint holes stickers photo machines'.split(' '),
  ...'robot floors tape wall things goal pen'.split(' '),
  ...JOINING_TOOLS,
];
export const SHAPES: readonly string[] =
  'disc rectangle triangle stick shelf card marble ball cam cup star heart foil'.split(' ');

const PLACES_SINCE_2: readonly Named[] = [
  ...BUILD_TOOLS.map((tool): Named => [`build ${tool}`, { kind: 'build', tool }]),
  ...SHAPES.map((shape): Named => [`shape ${shape}`, { kind: 'build', tool: 'shapes', shape }]),
  ...DEVICE_KINDS.map((device): Named => [`tray ${device}`, { kind: 'build', tool: `part-${device}` }]),
  ...(['build', 'blocks', 'try-it', 'put-back'] as const).map(
    (button): Named => [`button ${button.replace('-', ' ')}`, { kind: 'button', button }],
  ),
  ['daylight', { kind: 'button', button: 'daylight' }],
];

/** `build pin at 120 80`, or `shape stick at 120 80 to 200 80`. */
const ON_MAT = /^((?:build|shape|tray) \S+) at (\d+) (\d+)(?: to (\d+) (\d+))?$/;

export function placesByName(crickets: readonly string[]): ReadonlyMap<string, Place> {
  return new Map([
    ...PLACES,
    ...PLACES_SINCE_2,
    ...crickets.map((name, index): Named => [`cricket ${keyOf(name)}`, { kind: 'cricket', index }]),
  ]);
}

/** A `point:` line: names of places, with commas between them. */
export function readPlaces(
  entry: Entry,
  crickets: readonly string[],
  mat: Invention = EMPTY_INVENTION,
): Place[] {
  const known = placesByName(crickets);
  return listIn(wordsOf(entry, LONGEST_LIST)).map((culprit) => {
    const [, key = keyOf(culprit), x, y, toX, toY] = ON_MAT.exec(keyOf(culprit)) ?? [];
    const spotAt = (across: string | undefined, up: string | undefined): Spot | undefined => {
      if (!across) return undefined;
      const [[width, height], spot] = [matSizeOf(mat), { x: Number(across), y: Number(up) }];
      if (spot.x > width || spot.y > height) throw new BadLesson(entry.line, { code: 'off-mat', culprit });
      return spot;
    };
    const place = known.get(key);
    if (PLACES_SINCE_2.some(([name]) => name === key)) needVersion2(entry);
    if (place) return place.kind === 'build' ? { ...place, spot: spotAt(x, y), to: spotAt(toX, toY) } : place;
    const names = [...known.keys()];
    const meant = names.find((name) => name.endsWith(` ${key}`)) ?? nearest(key, names);
    throw new BadLesson(entry.line, { code: 'unknown', label: 'point', culprit, nearest: meant });
  });
}
