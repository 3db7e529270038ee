import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';
import { readLanguages } from './catalogues.ts';

export const FIRST_FONT = 'nunito-first';
const ALL_WEIGHTS = 'font-weight: 200 1000;';
const BOLD = 700;
const LATIN_1 = 'U+0000-00FF';

/** ASCII, and whatever else of the font's Latin file our messages use. */
function lettersWanted(): string {
  const ascii = String.fromCodePoint(...Array.from({ length: 95 }, (_, index) => 32 + index));
  const messages = [...readLanguages().values()].flatMap(Object.values).join('');
  return [...new Set([...ascii, ...(messages.match(/[\xa0-\xffŒœ\u2013-\u2026−]/g) ?? [])])].sort().join('');
}

/**
 * The first screen is all in bold, so it is given a cut of the font that is a quarter of the size. The browser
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
        if (!faces.includes(ALL_WEIGHTS) || !faces.includes(LATIN_1))
          throw new Error("Nunito's style sheet has changed.");
        const letters = lettersWanted();
        const whole = readFileSync(join(dirname(id), 'files/nunito-latin-wght-normal.woff2'));
        const file = resolve('node_modules/.cache', `${FIRST_FONT}.woff2`);
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(
          file,
          await subsetFont(whole, letters, { targetFormat: 'woff2', variationAxes: { wght: BOLD } }),
        );

        // Faces share out the letters only if their weights are the same, and the last one that has a letter wins.
        const bold = `font-weight: ${BOLD};`;
        const range = [...letters].map((letter) => `U+${letter.codePointAt(0)?.toString(16)}`);
        const url = `url(../../.cache/${FIRST_FONT}.woff2)`;
        return [
          faces.replaceAll(ALL_WEIGHTS, `font-weight: 200 ${BOLD - 1};`),
          faces.replaceAll(ALL_WEIGHTS, `font-weight: ${BOLD + 1} 1000;`),
          // The page waits for every bold face that has a space.
          faces.replaceAll(ALL_WEIGHTS, bold).replace(LATIN_1, 'U+0021-00FF'),
          `@font-face { font-family: 'Nunito Variable'; font-display: swap; ${bold} src: ${url}; unicode-range: ${range}; }`,
        ].join('\n');
      },
    },
  };
}
