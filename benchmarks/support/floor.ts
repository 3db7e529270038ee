// A bare Blockly page, with the same blocks as Katydid's and nothing else.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseProgram } from '../../src/language/program/program.ts';
import type { Expression, Statement } from '../../src/language/tree.ts';
import type { CricketSetup } from '../../src/project/project.ts';

const FOLDER = 'node_modules/.cache/floor';
const PALETTE = 'setlightcolor 20 setlightpower 100 lightoff display 0';

/** In Blockly's own JSON. */
class Blocks {
  readonly types = new Map<string, object>([
    ['number', { message0: '%1', args0: [{ type: 'field_number', name: 'value' }], output: 'Number' }],
  ]);

  stacks(source: string): object[] {
    return parseProgram(source).items.flatMap((item) => {
      if (item.kind === 'stack') return this.list(item.body) ?? [];
      if (item.kind !== 'procedure') throw new Error(`The floor has no ${item.kind}.`);
      const name = { type: 'field_input', name: 'name' };
      this.types.set('to', { message0: 'name %1', args0: [name], nextStatement: null });
      return { type: 'to', fields: { name: item.name.text }, next: { block: this.list(item.body) } };
    });
  }

  list([first, ...rest]: readonly Statement[]): object | undefined {
    return first && { ...this.block(first, false), next: { block: this.list(rest) } };
  }

  block(node: Statement | Expression, isValue: boolean): object {
    if (node.kind === 'number') return { type: 'number', fields: { value: node.value } };
    if (node.kind !== 'call') throw new Error(`The floor has no ${node.kind}.`);
    const { name, inputs, lists } = node;
    const args0 = [
      ...inputs.map((_, index) => ({ type: 'input_value', name: `input${index}` })),
      ...lists.map((_, index) => ({ type: 'input_statement', name: `list${index}` })),
    ];
    const places = args0.map((_, index) => `${index < inputs.length ? ' ' : '\n'}%${index + 1}`);
    const message0 = name.text + places.join('');
    const ends = isValue ? { output: null } : { previousStatement: null, nextStatement: null };
    this.types.set(name.key, { message0, args0, inputsInline: true, ...ends });
    const sockets = [
      ...inputs.map((input) => ({ [input.kind === 'number' ? 'shadow' : 'block']: this.block(input, true) })),
      ...lists.map((list) => ({ block: this.list(list) })),
    ];
    return { type: name.key, inputs: Object.fromEntries(args0.map((arg, at) => [arg.name, sockets[at]])) };
  }
}

/** Writes `NAME.html`, and gives its folder. */
export function writeFloor(name: string, { source = '', positions = [] }: Partial<CricketSetup>): string {
  const made = new Blocks();
  const blocks = made.stacks(source).map((stack, index) => ({ ...stack, ...positions[index] }));
  const contents = PALETTE.split(/ (?=\D)/).map((word) => ({ kind: 'block', ...made.stacks(word)[0] }));
  const types = [...made.types].map(([type, look]) => ({ type, colour: 210, ...look }));
  const options = {
    renderer: 'zelos',
    toolbox: { kind: 'flyoutToolbox', contents },
    sounds: false,
    trashcan: false,
    media: './',
    move: { scrollbars: true, drag: true },
    zoom: { startScale: 0.9 },
  };
  mkdirSync(FOLDER, { recursive: true });
  for (const file of ['blockly_compressed.js', 'msg/en.js'])
    copyFileSync(join('node_modules/blockly', file), join(FOLDER, file.replace('msg/', '')));
  writeFileSync(
    join(FOLDER, `${name}.html`),
    `<!doctype html><meta charset="utf-8"><body style="margin: 0"><div class="workspace" style="height: 100vh"></div>
<script src="blockly_compressed.js"></script><script src="en.js"></script><script>
Blockly.defineBlocksWithJsonArray(${JSON.stringify(types)});
const workspace = Blockly.inject(document.querySelector('div'), ${JSON.stringify(options)});
Blockly.serialization.workspaces.load(${JSON.stringify({ blocks: { blocks } })}, workspace);
</script>`,
  );
  return FOLDER;
}
