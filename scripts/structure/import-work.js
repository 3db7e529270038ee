import { nodesIn } from './modules.js';

/** These are run, and never imported. */
const ENTRY = /^cli\/katydid\.ts$|^editor\/app\/boot(-playable)?\.ts$|\.worker\.ts$/;
/** A page has one language and one look, however many projects it shows. */
const PAGE_WIDE = ['editor/i18n/translate.ts', 'editor/ui/looks.ts'];
const MAKES_STATE = /^(signal|computed|effect)$/;

const isFunction = ({ type }) => /Function|^Class/.test(type);

function faultOf(statement) {
  const declaration = statement.declaration ?? statement;
  if (/Statement$/.test(declaration.type)) return 'runs a statement';
  if (declaration.type !== 'VariableDeclaration') return undefined;
  const { name } = declaration.declarations[0].id;
  const calls = [...nodesIn(declaration, isFunction)].filter(({ type }) => type === 'CallExpression');
  const isState = declaration.kind !== 'const' || calls.some(({ callee }) => MAKES_STATE.test(callee.name));
  if (isState) return `makes state, \`${name}\`,`;
  return calls.some(({ callee }) => callee.name === 't') ? `fixes the language of \`${name}\`` : undefined;
}

/** A module declares functions, classes and tables. State belongs to an object that somebody makes. */
export function workOnImport({ path, tree, isTest }) {
  if (isTest || PAGE_WIDE.includes(path) || ENTRY.test(path)) return [];
  return tree.body.flatMap((statement) => {
    const fault = faultOf(statement);
    return fault ? `${path} ${fault} when it is imported.` : [];
  });
}
