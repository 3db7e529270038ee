import type { Token } from '../lexer.ts';
import { findOperator } from '../operators.ts';
import type { Diagnostic, Fix } from '../problems.ts';
import type { Span } from '../span.ts';
import { EMPTY_SLOT, nameFault } from '../spelling.ts';
import type { Broken, Call, Expression, Let, Statement } from '../tree.ts';
import { type Meaning, signatureOf } from '../vocabulary.ts';
import { declaredName, nameAfterSign, nameOf } from './atoms.ts';
import type { CommentQueue } from './comments.ts';
import { ExpressionParser, type Need } from './expressions.ts';
import type { WordReader } from './words.ts';

/** A value where a command should be. Alone at the top level it is fine; anywhere else it is an error. */
export interface BareValue {
  readonly kind: 'bare-value';
  readonly value: Expression;
  /** Absent if an earlier error explains it. */
  readonly complaint: Diagnostic | undefined;
}

export class StatementParser {
  private readonly expressions: ExpressionParser;
  private previous: Call | Let | undefined;

  constructor(
    private readonly reader: WordReader,
    private readonly comments: CommentQueue,
  ) {
    this.expressions = new ExpressionParser(reader, () => this.command());
  }

  /** Every statement that is left, with the comments up to `end`. */
  body(end: number): Statement[] {
    return this.statementsWhile(
      () => this.reader.peek().kind !== 'eof',
      () => end,
    );
  }

  statementOrValue(): Statement | BareValue {
    const { reader } = this;
    const { upcoming } = reader;
    const { gap, key } = reader.peek();
    const startsAfresh = upcoming === 'list' ? gap === 'blank-line' : gap !== 'same-line';
    if (upcoming === 'command' || startsAfresh) reader.isRecovering = false;

    if (upcoming === 'command') return this.command();
    if (upcoming === 'list') return this.unusedList();
    if (upcoming === 'closer') return { kind: 'broken', span: reader.next().span };
    if (upcoming === 'unknown' && key === 'else' && this.ifBefore) return this.elseAfter(this.ifBefore);
    if (upcoming === 'unknown' && !findOperator(reader.peek(1).key)) return this.unknownCommand();
    return this.bareValue(key);
  }

  /** Turns a value that nothing takes into its error. */
  reject({ value, complaint }: BareValue): Statement {
    if (value.kind === 'slot') return value;
    if (complaint) this.reader.context.diagnostics.push(complaint);
    return { kind: 'broken', span: value.span };
  }

  private statementsWhile(hasMore: () => boolean, end: () => number): Statement[] {
    const statements: Statement[] = [];
    const addCommentsBefore = (offset: number): void => {
      for (const comment of this.comments.takeBefore(offset)) statements.push(comment);
    };
    while (hasMore()) {
      addCommentsBefore(this.reader.peek().span.start);
      const parsed = this.statementOrValue();
      statements.push(parsed.kind === 'bare-value' ? this.reject(parsed) : parsed);
    }
    addCommentsBefore(end());
    return statements;
  }

  private list(): Statement[] {
    const { reader } = this;
    const opener = reader.next();
    const wasRecovering = reader.isRecovering;
    reader.isRecovering = false;
    const statements = this.statementsWhile(
      () => reader.hasMoreIn(opener),
      () => reader.here.end,
    );
    reader.isRecovering = wasRecovering || !reader.context.closerOf.has(opener);
    return statements;
  }

  private command(): Call | Let {
    const word = this.reader.next();
    const meaning = this.reader.vocabulary.meaningOf(word.key);
    const command = meaning ? this.call(word, meaning) : this.let(word);
    this.previous = command;
    return command;
  }

  private call(word: Token, meaning: Meaning): Call {
    const { reader } = this;
    const inputs = this.expressions.inputs(word, meaning);
    const count = signatureOf(meaning).lists;
    const lists = Array.from({ length: count }, (): Statement[] => {
      if (reader.upcoming === 'list') return this.list();
      if (reader.peek().key === EMPTY_SLOT) return [{ kind: 'slot', span: reader.next().span }];
      // `if touch? then [chirp]` and `repeat 3 times [chirp]`.
      if (reader.upcoming === 'unknown' && reader.peek(1).kind === '[') {
        const removal = this.removalOfNext();
        const { text, span } = reader.next();
        reader.reportUnlessRecovering({ code: 'extra-word', word: text }, span, removal);
        return this.list();
      }
      if (reader.upcoming !== 'unknown' || reader.peek().gap !== 'same-line') {
        reader.reportUnlessRecovering({ code: 'missing-list', word: word.text, count }, word.span);
      }
      return [{ kind: 'broken', span: reader.here }];
    });
    return { kind: 'call', name: nameOf(word), inputs, lists, span: reader.spanFrom(word.span) };
  }

  private let(word: Token): Let {
    const { reader } = this;
    const malformed: Need = { by: word, problem: { code: 'bad-declaration', word: 'let' } };
    const bindings: Let['bindings'][number][] = [];
    const opener = reader.peek().kind === '[' ? reader.next() : undefined;
    if (!opener) reader.report(malformed.problem, word.span);
    if (opener && !reader.context.closerOf.has(opener)) reader.isRecovering = true;
    const hasMore = (): boolean =>
      opener ? reader.hasMoreIn(opener) : bindings.length === 0 && reader.upcoming === 'unknown';

    while (hasMore()) {
      if (reader.peek().kind !== 'word' || (reader.isRecovering && reader.upcoming !== 'unknown')) {
        reader.reportUnlessRecovering(malformed.problem, reader.peek().span);
        if (opener && reader.context.closerOf.has(opener)) this.salvageNames(opener, bindings);
        break;
      }
      const token = reader.next();
      const name = declaredName(reader, /^[:"]/.test(token.key) ? nameAfterSign(token) : nameOf(token));
      bindings.push({ name, value: this.expressions.expression(malformed) });
      reader.declareLocal(name.key);
    }
    return { kind: 'let', bindings, span: reader.spanFrom(word.span) };
  }

  /** Skips the rest of a faulty `let`. `let [[x 1] [y 2]]` still declares both, so that their uses are no errors. */
  private salvageNames(opener: Token, bindings: Let['bindings'][number][]): void {
    const { reader } = this;
    while (reader.hasMoreIn(opener)) {
      const token = reader.peek(1);
      if (reader.peek().kind === '[' && !nameFault(token.key)) {
        bindings.push({ name: nameOf(token), value: { kind: 'broken', span: reader.here } });
        reader.declareLocal(token.key);
      }
      reader.skip();
    }
  }

  /** Nobody knows how many inputs it has, so it takes the values on its line and the lists after it. */
  private unknownCommand(): Call {
    const { reader } = this;
    const word = reader.takeUnknownWord('command');
    const need: Need = { by: word, problem: { code: 'unknown-word', word: word.text } };
    const inputs: Expression[] = [];
    while (
      reader.peek().gap === 'same-line' &&
      (reader.upcoming === 'value' || reader.upcoming === 'unknown')
    ) {
      inputs.push(this.expressions.expression(need));
    }
    const lists: Statement[][] = [];
    while (reader.upcoming === 'list' && reader.peek().gap !== 'blank-line') lists.push(this.orphanList());
    return { kind: 'call', name: nameOf(word), inputs, lists, span: reader.spanFrom(word.span) };
  }

  /** The word `if`, when its list is the last thing taken. */
  private get ifBefore(): Span | undefined {
    const { previous } = this;
    const isIf = previous?.kind === 'call' && previous.name.key === 'if';
    return isIf && previous.span.end === this.reader.here.end ? previous.name.span : undefined;
  }

  /** `if touch? [chirp] else [motoron]`. */
  private elseAfter(ifWord: Span): Broken {
    const { reader } = this;
    const removal = this.removalOfNext();
    const { text, span } = reader.next();
    const hasList = reader.upcoming === 'list';
    const fix = hasList ? { span: ifWord, text: 'ifelse', also: [removal] } : undefined;
    reader.report({ code: 'extra-word', word: text, suggestion: 'ifelse' }, span, fix);
    if (hasList) this.orphanList();
    return { kind: 'broken', span: reader.spanFrom(span) };
  }

  /** Takes the next word out, with the space after it. */
  private removalOfNext(): Fix {
    const [{ span }, after] = [this.reader.peek(), this.reader.peek(1)];
    const end = after.gap === 'same-line' ? after.span.start : span.end;
    return { span: { start: span.start, end }, text: '' };
  }

  private unusedList(): Broken {
    const { reader } = this;
    const opener = reader.peek();
    const fix = this.ifBefore && { span: this.ifBefore, text: 'ifelse' };
    const suggestion = fix ? 'ifelse' : 'if';
    if (reader.context.closerOf.has(opener))
      reader.reportUnlessRecovering({ code: 'unused-list', suggestion }, opener.span, fix);
    this.orphanList();
    return { kind: 'broken', span: reader.spanFrom(opener.span) };
  }

  /** A list whose purpose is unknown may well hold a value, as in `until [touch?]`, so that is no error. */
  private orphanList(): Statement[] {
    const { diagnostics } = this.reader.context;
    const before = diagnostics.length;
    const statements = this.list();
    const found = diagnostics.splice(before);
    for (const diagnostic of found)
      if (diagnostic.problem.code !== 'unused-value') diagnostics.push(diagnostic);
    this.reader.isRecovering = true;
    return statements;
  }

  private bareValue(firstKey: string): BareValue {
    const { reader } = this;
    const first = reader.peek();
    const need: Need = { by: first, problem: { code: 'unused-value', word: first.text } };
    const value = this.expressions.expression(need);
    if (reader.isRecovering || value.kind === 'slot')
      return { kind: 'bare-value', value, complaint: undefined };

    const isSubtraction = first.gap === 'same-line' && /^-\d/.test(firstKey);
    const hint = reader.upcoming === 'list' ? 'if' : isSubtraction ? 'subtract' : undefined;
    const word = reader.textOf(value.span);
    const hasTwoLists = hint === 'if' && reader.afterCloser(reader.peek())?.kind === '[';
    const fixes = { if: `${hasTwoLists ? 'ifelse' : 'if'} ${word}`, subtract: `- ${word.slice(1)}` };
    const fix = hint && { span: value.span, text: fixes[hint] };
    reader.isRecovering = true;
    const complaint: Diagnostic = { problem: { code: 'unused-value', word, hint }, span: value.span, fix };
    return { kind: 'bare-value', value, complaint };
  }
}
