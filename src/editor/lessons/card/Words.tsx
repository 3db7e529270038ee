import type { JSX } from 'preact';
import { OPERATORS } from '../../../language/operators.ts';
import { keyOf } from '../../../language/spelling.ts';
import { WORD_SPELLINGS } from '../../../language/words/index.ts';
import type { Category } from '../../../language/words/word.ts';
import { CATEGORY_COLOURS } from '../../blocks/categories.ts';
import { messages } from '../../messages/index.ts';

function blockCalled(word: string): { label: string; category: Category } | undefined {
  const key = keyOf(word);
  if (key === 'name') return { label: messages.blocks.name, category: 'mine' };
  const operator = OPERATORS.find(({ name }) => name === key);
  if (operator) return { ...operator, ...messages.blocks.operators[operator.name] };
  const builtIn = WORD_SPELLINGS.get(key)?.word;
  return builtIn && { ...builtIn, ...messages.blocks.words[builtIn.name] };
}

/** "if %1 then|else" reads as "if … then … else". */
function withoutInputs(label: string): string {
  return label
    .split(/%\d|\|/)
    .map((part) => part.trim())
    .filter(Boolean)
    .join(' … ');
}

function Code({ word, isTyped }: { word: string; isTyped: boolean }): JSX.Element {
  const block = blockCalled(word);
  if (!block) return <code>{word}</code>;
  const typed = keyOf(word) === 'name' ? 'to' : word;
  return (
    <code class="block-name" style={{ background: CATEGORY_COLOURS[block.category] }}>
      {isTyped ? typed : withoutInputs(block.label)}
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
