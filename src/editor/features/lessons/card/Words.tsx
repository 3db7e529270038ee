import type { JSX } from 'preact';
import { keyOf } from '../../../../language/spelling.ts';
import { WORD_SPELLINGS } from '../../../../language/words/index.ts';
import { BlockIcon } from '../../../blocks/BlockIcon.tsx';
import { CATEGORY_COLOURS } from '../../../blocks/categories.ts';
import { t } from '../../../i18n/translate.ts';
import { type Label, labelOf } from '../../../studio/labels.ts';

function blockCalled(word: string): Label | undefined {
  return keyOf(word) === 'name' ? { parts: [t('blocks.name')], category: 'mine' } : labelOf(word);
}

function Code({ word, isTyped }: { word: string; isTyped: boolean }): JSX.Element {
  const block = blockCalled(word);
  if (!block) return <code>{word}</code>;
  const typed = keyOf(word) === 'name' ? 'to' : word;
  const name = WORD_SPELLINGS.get(keyOf(word))?.word.name;
  return (
    <code class="block-name" style={{ background: CATEGORY_COLOURS[block.category] }}>
      {name && !isTyped && <BlockIcon shape={{ kind: 'word', name }} />}
      {isTyped ? typed : block.parts.join(' … ')}
    </code>
  );
}

/** A lesson's words, all as text. A block's word between backticks looks and reads as that block does. */
export function Words({ text, isTyped = false }: { text: string; isTyped?: boolean }): JSX.Element {
  return (
    <>
      {text
        .split(/`([^`]+)`/)
        .map((part, index) => (index % 2 === 1 ? <Code key={index} word={part} isTyped={isTyped} /> : part))}
    </>
  );
}
