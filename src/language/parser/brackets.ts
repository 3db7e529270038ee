import type { Token } from '../lexer.ts';
import { MAX_NESTING } from '../limits.ts';
import { type Diagnostic, LimitReached } from '../problems.ts';
import { COMPOSITION_KINDS } from '../tree.ts';

export interface Pairs {
  /** The `]`, `)` or `end` of every opener that has one. */
  readonly closerOf: ReadonlyMap<Token, Token>;
  /** The tokens, without the closers that close nothing. */
  readonly tokens: readonly Token[];
  readonly diagnostics: readonly Diagnostic[];
}

const OPENER_OF: ReadonlyMap<string, string> = new Map([
  [']', '['],
  [')', '('],
  ['end', 'to'],
]);
const TAKES_A_NAME = ['to', ...COMPOSITION_KINDS];
const TAKES_A_LIST_OF_NAMES = ['global', 'array', 'constants', 'let'];

interface Opener {
  readonly token: Token;
  readonly holdsNames: boolean;
}

/** Pairs brackets before parsing, so that one missing bracket is one error and spoils only its own stack. */
export function pairBrackets(tokens: readonly Token[]): Pairs {
  return new Pairing(tokens).finish();
}

class Pairing {
  private readonly closerOf = new Map<Token, Token>();
  private readonly kept: Token[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly open: Opener[] = [];
  private readonly strays: Token[] = [];
  /** `[chirp)` and `[chirp end ]` are one slip each, so an unclosed bracket excuses one stray closer. */
  private excuses = 0;
  /** Likewise, a `to` inside a procedure is one slip, though it leaves an `end` over. */
  private spareEnds = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  finish(): Pairs {
    let nameIsDue = false;
    this.tokens.forEach((token, index) => {
      const isName: boolean = token.kind === 'word' && token.gap === 'same-line' && nameIsDue;
      nameIsDue = !isName && !token.isOwn && TAKES_A_NAME.includes(token.key);
      if (isName || this.isInListOfNames(token, index) || this.take(token, index)) this.kept.push(token);
    });
    this.abandonFrom(0);
    for (const { key, span } of this.strays) {
      this.diagnostics.push({ problem: { code: 'stray-closer', word: key }, span, fix: { span, text: '' } });
    }
    return { closerOf: this.closerOf, tokens: this.kept, diagnostics: this.diagnostics };
  }

  /** In `global [to end]` the words are bad names, not a procedure. */
  private isInListOfNames(token: Token, index: number): boolean {
    if (token.key !== 'to' && token.key !== 'end') return false;
    if (!this.open.at(-1)?.holdsNames) return false;
    const ahead = this.tokens.slice(index + 1, index + MAX_NESTING);
    return ahead.find((next) => next.kind === '[' || next.kind === ']')?.kind === ']';
  }

  /** False for a closer that closes nothing. */
  private take(token: Token, index: number): boolean {
    const openerKey = OPENER_OF.get(token.key);
    if (openerKey) return this.close(token, openerKey);
    if (token.key === 'to') {
      if (this.depthOf('to') >= 0) this.abandonFrom(this.depthOf('to'));
      this.open.push({ token, holdsNames: false });
    } else if (token.kind === '[' || token.kind === '(') {
      const holdsNames =
        TAKES_A_LIST_OF_NAMES.includes(this.tokens[index - 1]?.key ?? '') || !!this.open.at(-1)?.holdsNames;
      this.open.push({ token, holdsNames });
      if (this.open.length - (this.depthOf('to') >= 0 ? 1 : 0) > MAX_NESTING) {
        throw new LimitReached({ problem: { code: 'nested-too-deep' }, span: token.span });
      }
    }
    return true;
  }

  private close(closer: Token, openerKey: string): boolean {
    const depth = this.depthOf(openerKey);
    const barrier = Math.max(this.depthOf('to'), openerKey === '(' ? this.depthOf('[') : -1);
    const opener = this.open[depth];
    if (!opener || depth < barrier) {
      if (this.excuses > 0 && closer.kind !== 'word') this.excuses--;
      else if (this.spareEnds > 0 && closer.kind === 'word') this.spareEnds--;
      else this.strays.push(closer);
      return false;
    }
    this.abandonFrom(depth + 1);
    this.open.pop();
    this.closerOf.set(opener.token, closer);
    return true;
  }

  private abandonFrom(depth: number): void {
    for (const { token } of this.open.splice(depth)) {
      // The outline reports a missing `end`, since it knows where one should go.
      if (token.key === 'to') {
        this.spareEnds++;
        continue;
      }
      this.diagnostics.push({ problem: { code: 'unclosed', word: token.key }, span: token.span });
      if ((this.strays.at(-1)?.span.start ?? -1) > token.span.start) this.strays.pop();
      else this.excuses++;
    }
  }

  private depthOf(key: string): number {
    return this.open.findLastIndex((opener) => opener.token.key === key);
  }
}
