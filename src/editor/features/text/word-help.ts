import { COMPOSITION_KINDS, type Name } from '../../../language/tree.ts';
import { signatureOf, type Vocabulary } from '../../../language/vocabulary.ts';
import { helpText } from '../../blocks/help-text.ts';
import type { Shape } from '../../blocks/shape.ts';
import { t } from '../../i18n/translate.ts';

const MAKING_WORDS = ['to', 'global', 'columns', 'constants', 'array', 'let', ...COMPOSITION_KINDS] as const;

/** What has to follow a word, such as `(how many times) [things to do]`. */
export function inputsAfter(key: string, vocabulary: Vocabulary): string {
  const meaning = vocabulary.meaningOf(key);
  const making = MAKING_WORDS.find((word) => word === key);
  if (!meaning) return making ? t(`text.forms.${making}`) : '';
  if (meaning.kind === 'procedure') return meaning.parameters.map((name) => `:${name.text}`).join(' ');
  const { inputs, lists } = signatureOf(meaning);
  return [
    ...inputs.map(({ role }) => `(${t(`blocks.inputs.${role}`)})`),
    ...Array.from({ length: lists }, () => `[${t('text.list')}]`),
  ].join(' ');
}

export function helpOn({ key }: Pick<Name, 'key'>, shape: Shape): string {
  const help = key === 'to' || key === 'end' ? t(`text.keywords.${key}`) : helpText(shape);
  return shape.kind === 'word' && shape.tag ? `${help} ${t('text.tagged', { port: shape.tag })}` : help;
}
