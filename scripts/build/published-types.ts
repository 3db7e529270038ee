import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'vite';
import { DEVICE_KINDS, PARTS } from '../../src/parts/index.ts';
import type { Part } from '../../src/parts/shared/part.ts';

/** The text of each type alias in a part's folder, by its name. */
function aliasesOf(kind: string): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const file of readdirSync(`src/parts/${kind}`).filter((name) => /(?<!\.test)\.ts$/.test(name))) {
    const text = readFileSync(`src/parts/${kind}/${file}`, 'utf8');
    for (const statement of parseAst(text, { lang: 'ts' }).body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'TSTypeAliasDeclaration')
        aliases.set(node.id.name, text.slice(node.typeAnnotation.start, node.typeAnnotation.end));
    }
  }
  return aliases;
}

/** The type that a part's `Socket` emits, with its folder's own aliases written out. A sensor has none. */
function outputOf({ kind, onMicrobit }: Part): string[] {
  const port = !onMicrobit || onMicrobit === 'ring' ? 'Port' : "Port | 'board'";
  const aliases = aliasesOf(kind).set('PortOrBoard', port);
  const writeOut = (type: string): string =>
    type.replace(/\b[A-Z]\w*/g, (name) =>
      aliases.has(name) ? `(${writeOut(aliases.get(name) ?? '')})` : name,
    );
  const name = /\bSocket<(\w+)>/.exec(readFileSync(`src/parts/${kind}/part.ts`, 'utf8'))?.[1];
  return name ? [writeOut(name).replace(/(?:\s|\breadonly\b|\/\*.*?\*\/|\/\/[^\n]*)+/gs, ' ')] : [];
}

/** The library's `index.d.ts`. It imports nothing, so the kinds of part and their trace lines are spelled out. */
export function publishedTypes(): string {
  return readFileSync('src/library/api.d.ts', 'utf8')
    .replace(/import\('.*'\)\.PortKind/, DEVICE_KINDS.map((kind) => `'${kind}'`).join(' | '))
    .replace(/import\('.*'\)\.PartOutput/, PARTS.flatMap(outputOf).join('\n  | '));
}
