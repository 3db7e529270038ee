import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Drawings of real things and printed pages, which have their own colours and sizes in every theme. */
const ART = /(?:cricket|remote-keypad|sensors|pictures|print)\.css$/;
/** Text in an SVG grows with its drawing. */
const DRAWN = /(?:blocks|palette-buttons|marks)\.css$/;
const NOWHERE = /$^/;

/** Each is what may not be in a declaration, the files where it may, and the advice. */
const RULES = [
  [/^[a-z][^:]*:.*(?:#[\da-f]{3,8}\b|(?:rgb|hsl)a?\((?!0 0 0 \/))/, ART, 'use a colour from ui/base.css'],
  [
    /^font(?:-size)?:[^/]*\dpx/,
    new RegExp(`${DRAWN.source}|print\\.css$|(?:base|themes)\\.css$`),
    'size text in rem',
  ],
  [
    /^(?:margin|padding|border)-(?:left|right)|^(?:text-align|float): (?:left|right)/,
    NOWHERE,
    'use start and end',
  ],
  [/^(?:margin|padding): \S+ (\S+) \S+ (?!\1$)[^\s)]+$/, NOWHERE, 'give -block and -inline apart'],
];

/** Keeps the style sheets fit for every theme, size of text and direction. */
export function styleFaults(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.css'));
  return files.flatMap((name) => {
    const sheet = readFileSync(join(folder, name), 'utf8').replace(/\/\*.*?\*\//gs, '');
    const declarations = [...sheet.matchAll(/[^;{}]+(?=;)/g)].map(([each]) =>
      each.trim().replace(/\s+/g, ' '),
    );
    return declarations.flatMap((declaration) => {
      const plain = declaration.replace(/(?:calc|var|min|max|clamp)\((?:[^()#]|\([^()]*\))*\)/g, (whole) =>
        whole.replaceAll(' ', ''),
      );
      return RULES.filter(([fault, allowed]) => fault.test(plain) && !allowed.test(name)).map(
        ([, , advice]) => `${name} has \`${declaration}\`: ${advice}.`,
      );
    });
  });
}
