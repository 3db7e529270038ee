import type { Block, Field, Workspace } from 'blockly/core';
import { lex } from '../../language/lexer.ts';
import { type NameKind, offerName, wordsMadeBy } from '../../language/names.ts';
import type { Program } from '../../language/program/program.ts';
import { namesTakenIn } from '../../language/program/reach.ts';
import { keyOf } from '../../language/spelling.ts';
import type { Vocabulary } from '../../language/vocabulary.ts';
import { WORD_BY_NAME } from '../../language/words/index.ts';
import { useShape } from './from-tree.ts';
import { reshape } from './reshape.ts';
import { NAME_KINDS, Part, shapeOf } from './shape.ts';
import { studioOf } from './studio-of.ts';

/** A field that defines one of the program's own words. */
interface Definer {
  readonly field: Field;
  readonly kind: NameKind;
}

function nameFields(block: Block): Field[] {
  return [...block.getFields()].filter((field) => field.name?.startsWith('NAME'));
}

function definersIn(block: Block): Definer[] {
  const shape = shapeOf(block);
  if (shape.kind === 'procedure')
    return nameFields(block)
      .slice(0, 1)
      .map((field) => ({ field, kind: 'stack' }));
  if (shape.kind !== 'declaration') return [];
  return nameFields(block).map((field) => ({
    field,
    kind: NAME_KINDS[shape.keyword],
  }));
}

/** The fields that make the inputs and locals of the stack that a block is in. */
function localDefiners(block: Block): Field[] {
  return block
    .getRootBlock()
    .getDescendants(false)
    .flatMap((member) => {
      const { kind } = shapeOf(member);
      return kind === 'procedure' ? nameFields(member).slice(1) : kind === 'let' ? nameFields(member) : [];
    });
}

/** The keys that a name must keep clear of, if it is to replace `old`. */
export function takenFor(block: Block, kind: NameKind, old: string): Set<string> {
  const locals = (): string[] => localDefiners(block).map((field) => keyOf(field.getValue()));
  const taken = new Set(kind === 'local' ? locals() : namesTakenIn(studioOf(block).project.program.peek()));
  for (const word of wordsMadeBy(old, kind)) taken.delete(word);
  return taken;
}

export function freshName({ vocabulary }: Program, wanted: string, kind: NameKind): string {
  return offerName(wanted, kind, new Set(vocabulary.own.keys()));
}

/** A copy of a named stack or a variable gets a name of its own. True if one had to. */
export function makeNamesUnique(
  workspace: Workspace,
  touched: readonly Block[],
  vocabulary: Vocabulary,
): boolean {
  const wordsOf = ({ field, kind }: Definer): string[] => wordsMadeBy(field.getValue(), kind);
  const compositions = [...vocabulary.own].flatMap(([key, { meaning }]) =>
    meaning.kind === 'composition' ? [key] : [],
  );
  const untouched = workspace.getTopBlocks(false).filter((top) => !touched.includes(top));
  const taken = new Set([...compositions, ...untouched.flatMap(definersIn).flatMap(wordsOf)]);
  let isRenamed = false;
  for (const definer of touched.flatMap(definersIn)) {
    if (wordsOf(definer).some((word) => taken.has(word))) {
      definer.field.setValue(offerName(definer.field.getValue(), definer.kind, taken));
      isRenamed = true;
    }
    for (const word of wordsOf(definer)) taken.add(word);
  }
  return isRenamed;
}

function renamedText(text: string, words: ReadonlyMap<string, string>): string {
  return lex(text).tokens.reduceRight((result, { key, span }) => {
    const word = words.get(key);
    return word ? result.slice(0, span.start) + word + result.slice(span.end) : result;
  }, text);
}

/** Renames every use of one of the program's own words. */
export function renameUses(workspace: Workspace, old: string, name: string, kind: NameKind): void {
  const key = keyOf(old);
  const words = new Map(
    wordsMadeBy(old, kind).map((word) => [word, word.slice(0, word.length - key.length) + name]),
  );
  for (const block of workspace.getAllBlocks(false)) {
    const shape = shapeOf(block);
    if (shape.kind === 'use' && keyOf(shape.name) === key && (shape.of === 'column') === (kind === 'column'))
      reshape(block, { ...shape, name });
    if (shape.kind === 'text') reshape(block, { ...shape, text: renamedText(shape.text, words) });
    if (kind !== 'column') renameReference(block, 'array', key, name);
  }
}

export function renameLocal(definer: Block, old: string, name: string): void {
  const key = keyOf(old);
  for (const block of definer.getRootBlock().getDescendants(false)) {
    const shape = shapeOf(block);
    if (shape.kind === 'local' && keyOf(shape.name) === key) reshape(block, { ...shape, name });
    renameReference(block, 'local', key, name);
  }
}

function renameReference(block: Block, role: 'array' | 'local', key: string, name: string): void {
  const shape = shapeOf(block);
  if (shape.kind !== 'word' || WORD_BY_NAME[shape.name].inputs?.[0]?.role !== role) return;
  if (keyOf(block.getFieldValue(Part.name())) === key) block.setFieldValue(name, Part.name());
}

/** Makes each use fit its definition, which may have gained an input or an `output`. True if any had to change. */
export function fitUses(workspace: Workspace, vocabulary: Vocabulary): boolean {
  let isChanged = false;
  for (const block of workspace.getAllBlocks(false)) {
    const shape = shapeOf(block);
    if (shape.kind !== 'use') continue;
    const word = (shape.prefix ?? '') + shape.name;
    const meaning = vocabulary.meaningOf(keyOf(word));
    const wanted = meaning && useShape(word, meaning);
    if (!wanted) continue;
    // Changing between a command and a reporter would pull the block out of its stack, and so change the program.
    const isJoined = !!block.getParent() || !!block.getNextBlock();
    const fitting = isJoined ? { ...wanted, reports: shape.reports } : wanted;
    const isSame = fitting.of === shape.of && fitting.reports === shape.reports;
    if (isSame && JSON.stringify(fitting.parameters) === JSON.stringify(shape.parameters)) continue;
    reshape(block, { ...fitting, comments: shape.comments });
    isChanged = true;
  }
  return isChanged;
}
