import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ESTree, parseAst } from 'vite';

/** A place where the code names a message. In a template, such as `tools.names.${tool}`, it names several. */
export interface MessageUse {
  readonly written: string;
  readonly pattern: RegExp;
  /** The names of the values that go with it, where they are all written out beside it. */
  readonly values?: readonly string[];
}

/** Such as `data.csv`, which starts as an id does. */
const FILE_NAME = /^[\w-]+\.(?:csv|json|logo|txt|wav)$/;

function parse(file: string): ESTree.Program {
  return parseAst(readFileSync(file, 'utf8'), { lang: file.endsWith('x') ? 'tsx' : 'ts' });
}

function visit(node: unknown, parent: unknown, see: (node: ESTree.Node, parent?: ESTree.Node) => void): void {
  if (!node || typeof node !== 'object') return;
  const isNode = 'type' in node;
  // A type names a group of messages without using any.
  if (isNode && node.type === 'TSLiteralType') return;
  if (isNode) see(node as ESTree.Node, parent as ESTree.Node);
  for (const child of Object.values(node)) visit(child, isNode ? node : parent, see);
}

function piecesOf(node: ESTree.Node): string[] {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.raw);
  return node.type === 'Literal' && typeof node.value === 'string' ? [node.value] : [];
}

/** The names of the values in `{ port, ...nounOf('device', kind, t) }`, unless some can't be told. */
function namesIn(node: ESTree.Node): string[] | undefined {
  if (node.type === 'Property')
    return node.key.type === 'Identifier' && !node.computed ? [node.key.name] : undefined;
  if (node.type === 'SpreadElement') return namesIn(node.argument);
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'nounOf') {
    const [name] = node.arguments.slice(0, 1).flatMap(piecesOf);
    return name ? [name, `${name}Gender`, `${name}Short`] : undefined;
  }
  if (node.type !== 'ObjectExpression') return undefined;
  const names = node.properties.map(namesIn);
  return names.every((each) => each !== undefined) ? names.flat() : undefined;
}

function valuesBeside(id: ESTree.Node, call: ESTree.Node | undefined): string[] | undefined {
  if (call?.type !== 'CallExpression' || call.arguments[0] !== id) return undefined;
  if (call.callee.type !== 'Identifier' || !['t', 'english'].includes(call.callee.name)) return undefined;
  return call.arguments[1] ? namesIn(call.arguments[1]) : [];
}

/** Any string that starts as some id does, with its group and a dot, is taken to name a message. */
export function messageUsesIn(file: string, ids: readonly string[]): MessageUse[] {
  const groups = new Set(ids.map((id) => id.slice(0, id.indexOf('.') + 1)));
  const uses: MessageUse[] = [];
  visit(parse(file), undefined, (node, parent) => {
    const pieces = piecesOf(node);
    const [first = ''] = pieces;
    if (!groups.has(first.slice(0, first.indexOf('.') + 1))) return;
    if (FILE_NAME.test(first) && !ids.includes(first)) return;
    const escaped = pieces.map((piece) => piece.replace(/[^\w]/g, '\\$&'));
    const pattern = new RegExp(`^${escaped.join('[^.]+')}$`);
    uses.push({ written: pieces.join('*'), pattern, values: valuesBeside(node, parent) });
  });
  return uses;
}

/** Some files, and all of ours that come with them: those that they import, other than for types or on demand. */
export function filesLoadedWith(...entries: string[]): string[] {
  const files = new Set(entries);
  for (const file of files) {
    for (const statement of parse(file).body) {
      const path = 'source' in statement ? statement.source?.value : undefined;
      const kind = Reflect.get(statement, 'importKind') ?? Reflect.get(statement, 'exportKind');
      if (path && /^\..*\.tsx?$/.test(path) && kind !== 'type') files.add(join(dirname(file), path));
    }
  }
  return [...files];
}

/** The same, with those that come on demand. */
export function filesReachedFrom(entry: string): string[] {
  const files = new Set(filesLoadedWith(entry));
  for (const file of files) {
    for (const [, path = ''] of readFileSync(file, 'utf8').matchAll(
      /(?<!typeof )\bimport\('(\.[^']+\.tsx?)'\)/g,
    ))
      for (const each of filesLoadedWith(join(dirname(file), path))) files.add(each);
  }
  return [...files];
}
