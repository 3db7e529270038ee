import { OPERATORS } from '../../language/operators.ts';
import { keyOf } from '../../language/spelling.ts';
import { WORD_SPELLINGS } from '../../language/words/index.ts';
import type { Category } from '../../parts/shared/word.ts';
import { t } from '../i18n/translate.ts';

export interface Label {
  /** What stands between the inputs: "if %1 then|else" has three. */
  readonly parts: readonly string[];
  readonly category: Category;
}

function partsOf(label: string): string[] {
  return label.split(/%\d|\|/).flatMap((part) => part.trim() || []);
}

/** What the block for a word of the text language says, in the page's language. */
export function labelOf(word: string): Label | undefined {
  const key = keyOf(word);
  const operator = OPERATORS.find(({ name }) => name === key);
  if (operator)
    return { parts: partsOf(t(`blocks.operators.${operator.name}.label`)), category: operator.category };
  const builtIn = WORD_SPELLINGS.get(key)?.word;
  return builtIn && { parts: partsOf(t(`blocks.words.${builtIn.name}.label`)), category: builtIn.category };
}

export function labelText(word: string): string | undefined {
  return labelOf(word)?.parts.join(' … ');
}

/** The label, where the word alone would not lead a child to its block: `plot` is "dot on", but `waituntil` is "wait until". */
export function labelUnlike(word: string): string | undefined {
  const [opening = ''] = labelOf(word)?.parts ?? [];
  return keyOf(word).startsWith(keyOf(opening.replaceAll(' ', ''))) ? undefined : labelText(word);
}
