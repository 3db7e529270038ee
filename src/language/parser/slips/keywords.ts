import type { Token } from '../../lexer.ts';
import { isOneSlipFrom, nearest } from '../../nearest.ts';
import { nameFault } from '../../spelling.ts';
import { COMPOSITION_KINDS } from '../../tree.ts';
import type { Draft } from './draft.ts';

const BEFORE_A_LIST = ['global', 'columns', 'constants', 'array'];
const BEFORE_A_NAME = COMPOSITION_KINDS;
const BEFORE_AN_ARRAY = ['aget', 'aset'];
/** The words that decide how others are read. `output` makes every call of its procedure a value. */
const KEYWORDS = ['to', 'end', 'let', 'output', ...BEFORE_A_LIST, ...BEFORE_A_NAME, ...BEFORE_AN_ARRAY];

/** `globl [x]`, `melodytune [c5]`, `outptu 5`, `out put 5` and `: n`. */
export function mendKeywords(draft: Draft): void {
  for (let index = 0; index < draft.tokens.length; index++) {
    const token = draft.tokens[index];
    const next = draft.beside(index);
    if (!token || !draft.isUnknown(token) || !draft.problemAt(token)) continue;
    if (next && (token.key === ':' ? !nameFault(next.key) : KEYWORDS.includes(token.key + next.key))) {
      const suggestion = token.text + next.text;
      const word = `${token.text} ${next.text}`;
      draft.correct([token, next], [suggestion], { code: 'unknown-word', word, suggestion });
      index++;
    } else {
      mendKeyword(draft, token, next, draft.beside(index + 1));
    }
  }
}

function mendKeyword(draft: Draft, token: Token, next: Token | undefined, third: Token | undefined): void {
  const { key } = token;
  const problem = draft.problemAt(token);
  if (problem?.code !== 'unknown-word' || problem.word !== token.text) return;
  const [suggested = '', joinedOn] = problem.suggestion?.split(' ') ?? [];
  const isArrayNext = draft.first.vocabulary.meaningOf(next?.key ?? '')?.kind === 'array';
  const hasName = next && draft.isUnknown(next) && third?.kind === '[';
  const hasNames = next?.kind === '[' && !!third && (third.kind === '[' || draft.isUnknown(third));
  const opening = next?.kind === '[' && BEFORE_A_NAME.find((word) => key.startsWith(word));
  const declarer = nearest(key, hasName ? BEFORE_A_NAME : hasNames ? BEFORE_A_LIST : []);

  if (suggested === 'output' && joinedOn) draft.split(token, suggested.length);
  else if (suggested === 'output' || (BEFORE_AN_ARRAY.includes(suggested) && isArrayNext))
    draft.respell(token, suggested);
  else if (hasNames && isOneSlipFrom(key, 'let') && (!suggested || suggested === 'let'))
    draft.respell(token, 'let');
  else if (declarer) draft.respell(token, declarer);
  else if (opening) draft.split(token, opening.length);
}
