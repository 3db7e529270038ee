import type { Block, Workspace } from 'blockly/core';
import { keyOf } from '../../language/spelling.ts';
import { signatureOf, type Vocabulary } from '../../language/vocabulary.ts';
import { t } from '../i18n/translate.ts';
import { shapeOf } from './shape.ts';

function lossOf(block: Block, before: Vocabulary, after: Vocabulary): string | undefined {
  const shape = shapeOf(block);
  if (shape.kind !== 'use') return undefined;
  const key = keyOf((shape.prefix ?? '') + shape.name);
  const old = before.own.get(key)?.meaning;
  if (!old) return undefined;
  // A built-in word of the same name is not what the block was made for.
  const now = after.own.get(key)?.meaning;
  if (!now) return t('blocks.stillUsed', { name: shape.name });
  const { reports } = signatureOf(now);
  if (shape.of !== 'procedure' || reports === shape.reports || reports === signatureOf(old).reports)
    return undefined;
  return t(reports ? 'blocks.gainedOutput' : 'blocks.lostOutput', { name: shape.name });
}

/** The first block that a change to its definition has left unable to run, and what to say there. */
export function findOrphan(
  workspace: Workspace,
  before: Vocabulary,
  after: Vocabulary,
): { block: Block; text: string } | undefined {
  for (const block of before === after ? [] : workspace.getAllBlocks(false)) {
    const loss = lossOf(block, before, after);
    if (loss) return { block, text: loss };
  }
  return undefined;
}
