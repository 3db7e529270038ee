import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';
import { readLanguages } from './catalogues.ts';

export const FIRST_FONT = 'nunito-first';
const ALL_WEIGHTS = 'font-weight: 200 1000;';
const BOLD = 700;
const LATIN_1 = 'U+0000-00FF';
const PUNCTUATION = 'U+2000-206F';

const ASCII = String.fromCodePoint(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** Nunito's files, each with the letters of it that a message may use, and the name of its cut. */
const CUTS = [
  ['latin', /[ -~\xa0-\xffıŒœʼ\u2013-\u2026−]/g, FIRST_FONT],
  ['latin-ext', /(?![ıŒœ])[\u0100-\u024f]/g, 'nunito-bold-latin-ext'],
  ['cyrillic', /[\u0400-\u045f\u0490\u0491№]/g, 'nunito-bold-cyrillic'],
] as const;

async function boldFace(
  folder: string,
  [subset, pattern, name]: (typeof CUTS)[number],
  text: string,
): Promise<string> {
  const letters = [...new Set(text.match(pattern))].sort();
  if (letters.length === 0) return '';
  const whole = readFileSync(join(folder, `files/nunito-${subset}-wght-normal.woff2`));
  const file = resolve('node_modules/.cache', `${name}.woff2`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    await subsetFont(whole, letters.join(''), { targetFormat: 'woff2', variationAxes: { wght: BOLD } }),
  );
  const range = letters.map((letter) => `U+${letter.codePointAt(0)?.toString(16)}`);
  const url = `url(../../.cache/${name}.woff2?no-inline)`;
  return `@font-face { font-family: 'Nunito Variable'; font-display: swap; font-weight: ${BOLD}; src: ${url}; unicode-range: ${range}; }`;
}

/**
 * The first screen is all in bold, so it is given cuts of the font that are a quarter of the size. The browser
 * fetches the whole font only for another weight or another letter.
 */
export function boldFont(): Plugin {
  return {
    name: 'bold-font',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /@fontsource-variable[\\/]nunito[\\/]index\.css$/ },
      async handler(faces, id) {
        if (![ALL_WEIGHTS, LATIN_1, PUNCTUATION].every((part) => faces.includes(part)))
          throw new Error("Nunito's style sheet has changed.");
        const text = ASCII + [...readLanguages().values()].flatMap(Object.values).join('');
        const cuts = await Promise.all(CUTS.map((cut) => boldFace(dirname(id), cut, text)));

        // Faces share out the letters only if their weights are the same, and the last one that has a letter wins.
        const bold = `font-weight: ${BOLD};`;
        return [
          faces.replaceAll(ALL_WEIGHTS, `font-weight: 200 ${BOLD - 1};`),
          faces.replaceAll(ALL_WEIGHTS, `font-weight: ${BOLD + 1} 1000;`),
          // The page waits for every bold face that has a space, and would fetch one for an unseen direction mark.
          faces
            .replaceAll(ALL_WEIGHTS, bold)
            .replace(LATIN_1, 'U+0021-00FF')
            .replace(PUNCTUATION, 'U+2010-2027,U+2030-205E'),
          ...cuts,
        ].join('\n');
      },
    },
  };
}
