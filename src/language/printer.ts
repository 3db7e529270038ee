import { rowsOf } from '../parts/screen/lights.ts';
import { escaped } from './message-text.ts';
import { printCut } from './recordings.ts';
import { LINE_END, Lines } from './span.ts';
import { EMPTY_SLOT, plainSigns } from './spelling.ts';
import type { Call, Comment, Expression, Item, Statement } from './tree.ts';

const INDENT = '  ';
/** A command whose lists hold one short command each stays on one line up to this width. */
const SHORT_LINE = 60;

/**
 * Prints an item with its comments and the spelling of its names. It adds the parentheses that make
 * the order of operators plain, so its text never draws a warning about that.
 * `source` supplies the text of any broken parts, and the blank lines inside lists.
 */
export function printItem(item: Item, source = ''): string {
  const above = [...(item.comments ?? [])];
  const lines = new Printer(source).item(item);
  const beside = above.at(-1)?.trailing && above.pop();
  if (beside) lines.push(`${lines.pop()} ${oneLine(beside)}`);
  return [...above.map(onItsOwnLine), ...lines].join('\n');
}

/** After code, `;; for 3` is a plain comment. Alone on a line it would start to script the run. */
function onItsOwnLine(comment: Comment): string {
  const text = oneLine(comment);
  return comment.trailing && /^[;；]{2}/.test(text) ? `; ${text}` : text;
}

/** A line break that was pasted into a comment's block would turn the rest of it into code. */
function oneLine({ text }: Comment): string {
  return text.replace(LINE_END, ' ');
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

function takesInputs(expression: Expression): boolean {
  return expression.kind === 'call' && expression.inputs.length > 0;
}

function isCompound(expression: Expression): boolean {
  return expression.kind === 'chain' || takesInputs(expression);
}

/** A condition that is tested again and again stands in brackets. A program's own `while` or `when` takes no list. */
export function bracketsItsCondition(key: string, lists: number): boolean {
  return key === 'waituntil' || (lists > 0 && (key === 'while' || key === 'when'));
}

class Printer {
  constructor(private readonly source: string) {}

  item(item: Item): string[] {
    switch (item.kind) {
      case 'stack':
        return this.statements(item.body, false);
      case 'reporter':
        return [this.expression(item.value)];
      case 'procedure': {
        const heading = ['to', item.name.text, ...item.parameters.map(({ text }) => `:${text}`)].join(' ');
        return [...this.block(heading, item.body), 'end'];
      }
      case 'when': {
        const { keyword, condition, body, span } = item;
        return this.command({ kind: 'call', name: keyword, inputs: [condition], lists: [body], span });
      }
      case 'global':
      case 'columns':
        return [`${item.kind} [${item.names.map(({ text }) => text).join(' ')}]`];
      case 'constants':
        return [
          `constants [${item.entries.map(({ name, value }) => `[${name.text} ${value.text}]`).join(' ')}]`,
        ];
      case 'array':
        return [
          `array [${item.entries.map(({ name, size }) => `${name.text} ${this.expression(size)}`).join(' ')}]`,
        ];
      case 'melody':
        return [`melody ${item.name.text} [${item.steps.map(({ text }) => text).join(' ')}]`];
      case 'picture':
        return [`picture ${item.name.text} [${rowsOf(item.lights).join(' ')}]`];
      case 'message':
        return [`message ${item.name.text} [${escaped(item.text)}]`];
      case 'recording':
        return [`recording ${item.name.text} [${printCut(item.cut)}]`];
      case 'rhythm': {
        const rows = item.rows.map(
          ({ name, hits }) => `${name.text} [${hits.map((hit) => (hit ? 'x' : '.')).join(' ')}]`,
        );
        const opening = `rhythm ${item.name.text} [`;
        return rows.length > 1 ? [opening, ...indented(rows), ']'] : [`${opening}${rows.join('')}]`];
      }
    }
  }

  private statements(statements: readonly Statement[], keepsBlankLines = true): string[] {
    const lines: string[] = [];
    statements.forEach((statement, index) => {
      const followsCode = index > 0 && statements[index - 1]?.kind !== 'comment';
      if (statement.kind === 'comment' && statement.trailing && followsCode) {
        lines.push(`${lines.pop()} ${oneLine(statement)}`);
        return;
      }
      if (keepsBlankLines && index > 0 && this.followsBlankLine(statement)) lines.push('');
      for (const line of this.statement(statement)) lines.push(line);
    });
    return lines;
  }

  private followsBlankLine({ span: { start } }: Statement): boolean {
    let from = start;
    while (/\s/.test(plainSigns(this.source.charAt(from - 1)))) from--;
    return new Lines(this.source.slice(from, start)).all.length > 2;
  }

  /** A heading and the statements indented under it. A comment that trailed the heading still does. */
  private block(heading: string, body: readonly Statement[]): string[] {
    const [first] = body;
    return first?.kind === 'comment' && first.trailing
      ? [`${heading} ${oneLine(first)}`, ...indented(this.statements(body.slice(1)))]
      : [heading, ...indented(this.statements(body))];
  }

  private statement(statement: Statement): string[] {
    switch (statement.kind) {
      case 'call':
        return this.command(statement);
      case 'let':
        return [
          `let [${statement.bindings.map(({ name, value }) => `${name.text} ${this.expression(value)}`).join(' ')}]`,
        ];
      case 'comment':
        return [onItsOwnLine(statement)];
      default:
        return [this.expression(statement)];
    }
  }

  private command(call: Call): string[] {
    const heading = this.wordWithInputs(call, false);
    const isFlat = (list: readonly Statement[]): boolean =>
      list.length <= 1 &&
      list.every((statement) => statement.kind === 'call' && statement.lists.length === 0);
    if (call.lists.every(isFlat)) {
      const line = [heading, ...call.lists.map((list) => `[${this.statements(list).join('')}]`)].join(' ');
      if (line.length <= SHORT_LINE || call.lists.length === 0) return [line];
    }
    return [
      ...call.lists.flatMap((list, index) => this.block(`${index === 0 ? heading : ']'} [`, list)),
      ']',
    ];
  }

  private wordWithInputs({ name, inputs, lists }: Call, isReporter: boolean): string {
    // `note 50 + 1 2` would parse, but nobody could read it.
    const isCrowded = isReporter || inputs.filter((input) => input.kind !== 'label').length > 1;
    const printed = inputs.map((input) => {
      if (input.kind === 'label') return name.key === 'make' ? `"${input.name.text}` : input.name.text;
      if (bracketsItsCondition(name.key, lists.length)) return `[${this.expression(input)}]`;
      return isCrowded ? this.operand(input) : this.expression(input);
    });
    return [name.text, ...printed].join(' ');
  }

  private operand(expression: Expression): string {
    const text = this.expression(expression);
    return isCompound(expression) ? `(${text})` : text;
  }

  private expression(expression: Expression): string {
    switch (expression.kind) {
      case 'number':
        return expression.text;
      case 'slot':
        return EMPTY_SLOT;
      case 'broken':
        return this.source.slice(expression.span.start, expression.span.end);
      case 'local':
        return `:${expression.name.text}`;
      case 'label':
        return expression.name.text;
      case 'group':
        return `(${this.expression(expression.inner)})`;
      case 'call':
        return this.wordWithInputs(expression, true);
      case 'chain':
        return [
          this.operand(expression.first),
          ...expression.links.map(({ sign, operand }) => `${sign.text} ${this.operand(operand)}`),
        ].join(' ');
    }
  }
}
