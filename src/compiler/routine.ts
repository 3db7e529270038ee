import { firstWordOf } from '../language/commands.ts';
import { PORTS, type Port } from '../language/kit.ts';
import type { Program } from '../language/program/program.ts';
import type { Span } from '../language/span.ts';
import {
  type Call,
  type Expression,
  type Item,
  type Name,
  type Procedure,
  type Statement,
  type When,
  walk,
  withoutParentheses,
} from '../language/tree.ts';
import { type BuiltInWord, WORD_BY_NAME, type WordName } from '../language/words/index.ts';
import { Code, type Site } from './code.ts';
import { varint } from './image.ts';
import { repeatLoop, whileLoop } from './loops.ts';
import { Op, SMALL_NUMBER } from './opcodes.ts';

export interface Linker {
  /** The number of a procedure's or a composition's routine. */
  routineOf(key: string): number;
  add(build: () => Code): number;
}

/** Compiles one procedure, one `launch` list, one `when`, or the stack that a wand sends. */
export class RoutineCompiler {
  private readonly slots = new Map<string, number>();
  private exit: number = Op.return;

  constructor(
    private readonly program: Program,
    private readonly linker: Linker,
  ) {}

  items(items: readonly Item[]): Code {
    const code = new Code();
    for (const item of items) {
      if (item.kind === 'stack') code.append(this.list(item.body, false));
      if (item.kind === 'reporter') this.expression(code, item.value).emit(Op.output, undefined);
    }
    return this.finish(code, 0);
  }

  procedure({ parameters, body }: Procedure, reports: boolean): Code {
    for (const parameter of parameters) this.slotOf(parameter);
    if (reports) this.exit = Op.noOutput;
    // A reporter's last command must come back, so that the missing output is noticed.
    return this.finish(this.list(body, !reports), parameters.length);
  }

  /** As `forever [waituntil [c] … waituntil [not c]]`. */
  when(when: When): Code {
    const site = this.site(when.keyword);
    const test = this.expression(new Code(), when.condition);
    const pass = new Code().emit(Op.forever, site).append(test).emit(Op.waitUntil, site, test.length);
    let canStop = false;
    walk(when, (node) => {
      canStop ||=
        node.kind === 'call' && this.program.vocabulary.builtInWord(node.name.key)?.name === 'stopstack';
    });
    // In a routine of its own, so that `stopstack` ends only this pass.
    if (canStop) pass.emit(Op.call, site, this.routineFor(when.body, when.span));
    else pass.append(this.list(when.body, false));
    const opposite = primitive(new Code().append(test), WORD_BY_NAME.not, undefined, site);
    pass.append(opposite).emit(Op.waitUntil, site, opposite.length);
    return this.finish(new Code().append(pass).emit(Op.again, site, pass.length), 0);
  }

  private routineFor(body: readonly Statement[], span: Span): number {
    return this.linker.add(() =>
      new RoutineCompiler(this.program, this.linker).items([{ kind: 'stack', body, span }]),
    );
  }

  private finish(body: Code, inputs: number): Code {
    const header = [...varint(inputs), ...varint(this.slots.size - inputs)];
    return new Code().raw(header).append(body).emit(this.exit, undefined);
  }

  private list(statements: readonly Statement[], endsProcedure: boolean): Code {
    const code = new Code();
    const last = statements.findLast((statement) => statement.kind !== 'comment');
    for (const statement of statements) {
      if (statement.kind === 'comment') continue;
      const span = firstWordOf(statement);
      if (!span) throw unfit(statement);
      const block = new Code();
      if (statement.kind === 'call') this.call(block, statement, endsProcedure && statement === last);
      if (statement.kind === 'let') {
        for (const { name, value } of statement.bindings)
          this.expression(block, value).emit(Op.setLocal, undefined, this.slotOf(name));
      }
      const site = { program: this.program, span, word: this.program.source.slice(span.start, span.end) };
      code.appendBlock(block, { site, slots: this.slots });
    }
    return code;
  }

  private expression(code: Code, expression: Expression): Code {
    switch (expression.kind) {
      case 'number':
        return pushNumber(code, expression.value);
      case 'local':
        return code.emit(Op.getLocal, undefined, this.slotOf(expression.name));
      case 'group':
        return this.expression(code, expression.inner);
      case 'call':
        return this.call(code, expression, false);
      case 'chain':
        this.expression(code, expression.first);
        for (const { operator, sign, operand } of expression.links) {
          this.expression(code, operand).emit(operator.opcode, this.site(sign));
        }
        return code;
      default:
        throw unfit(expression);
    }
  }

  private inputs(code: Code, { inputs }: Call): Code {
    for (const input of inputs) if (input.kind !== 'label') this.expression(code, input);
    return code;
  }

  private call(code: Code, call: Call, isTail: boolean): Code {
    const { name } = call;
    const site = this.site(name);
    const meaning = this.program.vocabulary.meaningOf(name.key);
    switch (meaning?.kind) {
      case 'word':
        return (
          this.control(code, call, meaning.word, isTail) ?? this.word(code, call, meaning.word, meaning.tag)
        );
      case 'procedure':
        this.inputs(code, call);
        return code.emit(isTail ? Op.tailCall : Op.call, site, this.linker.routineOf(name.key));
      case 'variable':
        return code.emit(Op.get, undefined, meaning.cell);
      case 'setter':
        return this.inputs(code, call).emit(Op.set, undefined, meaning.cell);
      case 'column':
        return this.inputs(code, call).emit(Op.collectIn, site, meaning.column);
      case 'constant':
        return pushNumber(code, meaning.value);
      case 'composition':
        return code.emit(Op[meaning.composition.kind], site, this.linker.routineOf(name.key));
      default:
        throw unfit(call);
    }
  }

  /** The words that choose what runs next. Gives nothing for any other word. */
  private control(code: Code, call: Call, word: BuiltInWord, isTail: boolean): Code | undefined {
    const site = this.site(call.name);
    const [first = [], second = []] = call.lists;
    switch (word.name) {
      case 'forever': {
        const pass = new Code().emit(Op.forever, site).append(this.list(first, false));
        return code.append(pass).emit(Op.again, site, pass.length);
      }
      case 'repeat':
        return this.inputs(code, call).append(repeatLoop(this.list(first, false), site));
      case 'while':
        return code.append(whileLoop(this.inputs(new Code(), call), this.list(first, false), site));
      case 'waituntil': {
        const test = this.inputs(new Code(), call);
        return code.append(test).emit(Op.waitUntil, site, test.length);
      }
      case 'if':
      case 'ifelse': {
        this.inputs(code, call);
        const whenTrue = this.list(first, isTail);
        const whenFalse = this.list(second, isTail);
        if (whenFalse.length > 0) whenTrue.emit(Op.jump, undefined, whenFalse.length);
        return code.emit(Op.jumpIfFalse, undefined, whenTrue.length).append(whenTrue).append(whenFalse);
      }
      case 'launch':
        return code.emit(Op.launch, site, this.routineFor(first, call.span));
      case 'stopstack':
        return code.emit(this.exit, site);
      case 'output': {
        const value = call.inputs[0] && withoutParentheses(call.inputs[0]);
        const isTailCall =
          value?.kind === 'call' && this.program.vocabulary.meaningOf(value.name.key)?.kind === 'procedure';
        return isTailCall ? this.call(code, value, true) : this.inputs(code, call).emit(Op.output, site);
      }
      default:
        return undefined;
    }
  }

  private word(code: Code, call: Call, word: BuiltInWord, tag: Port | undefined): Code {
    const site = this.site(call.name);
    this.inputs(code, call);
    switch (word.name) {
      case 'spacer':
        return code;
      case 'true':
      case 'false':
        return pushNumber(code, word.name === 'true' ? 1 : 0);
      case 'make':
        return code.emit(Op.setLocal, undefined, this.slotOf(labelOf(call)));
      case 'aget':
      case 'aset': {
        const { key, text } = labelOf(call);
        const array = this.program.vocabulary.meaningOf(key);
        if (array?.kind !== 'array') throw unfit(call);
        const opcode = word.name === 'aget' ? Op.arrayGet : Op.arraySet;
        return code.emit(opcode, { ...site, word: text }, array.cell, array.size);
      }
      default:
        for (const name of word.standsFor ?? [word.name])
          primitive(code, WORD_BY_NAME[name as WordName], tag, site);
        return code;
    }
  }

  private slotOf({ key }: Name): number {
    const slot = this.slots.get(key) ?? this.slots.size;
    this.slots.set(key, slot);
    return slot;
  }

  private site({ span, text }: Name): Site {
    return { program: this.program, span, word: text };
  }
}

function pushNumber(code: Code, value: number): Code {
  return code.raw(
    value >= 0 && value < SMALL_NUMBER
      ? [SMALL_NUMBER | value]
      : [Op.number, value & 0xff, (value >> 8) & 0xff],
  );
}

function primitive(code: Code, word: BuiltInWord, tag: Port | undefined, site: Site): Code {
  if (word.opcode === undefined)
    throw new Error(`${word.name} has no opcode, and the compiler has no rule for it`);
  if (tag && word.device) code.emit(Op.tag, undefined, PORTS.indexOf(tag));
  return code.emit(word.opcode, site);
}

function labelOf(call: Call): Name {
  const [label] = call.inputs;
  if (label?.kind !== 'label') throw unfit(call);
  return label.name;
}

function unfit({ kind, span }: Statement | Expression): Error {
  return new Error(`Code with an error reached the compiler: ${kind} at offset ${span.start}`);
}
