// Scratch's editor, as its makers publish it. It is no dependency of Katydid's, so it is kept outside the checkout.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';

const PEER = '@scratch/scratch-gui@15.1.1';

/** Gives the folder that holds its `index.html`. */
export function writeScratch(): string {
  const cwd = join(tmpdir(), 'katydid-benchmark-editor');
  const folder = join(cwd, 'package/dist');
  if (!existsSync(join(folder, 'index.html'))) {
    mkdirSync(cwd, { recursive: true });
    const tarball = String(execSync(`npm pack --silent ${PEER}`, { cwd })).trim();
    execFileSync('tar', ['xzf', tarball, 'package/dist'], { cwd });
  }
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><meta charset="utf-8"><body style="margin: 0"><div style="height: 100vh"></div>
<script src="scratch-gui-standalone.js"></script><script>
const state = new GUI.EditorState({});
GUI.createStandaloneRoot(state, document.querySelector('div')).render({ projectId: '0' });
window.vm = state.store.getState().scratchGui.vm;
</script>`,
  );
  return folder;
}

/** As `bigCricket`: two stacks of one block to click, which move the cat, and stacks of ten blocks. */
export async function loadBlocks(page: Page, count: number): Promise<void> {
  const blocks: Record<string, object> = {};
  const addStack = (opcode: string, input: string, values: number[], x: number, y: number): void => {
    const idOf = (index: number): string | null => (index in values ? `${x}-${y}-${index}` : null);
    values.forEach((value, index) => {
      const links = { parent: idOf(index - 1), next: idOf(index + 1), topLevel: index === 0, x, y };
      blocks[`${idOf(index)}`] = { opcode, inputs: { [input]: [1, [4, `${value}`]] }, fields: {}, ...links };
    });
  };
  addStack('motion_setx', 'X', [20], 24, 24);
  addStack('motion_setx', 'X', [90], 24, 100);
  for (let left = count - 2, stack = 0; left > 0; left -= 10, stack++) {
    const [x, y] = [240 + 340 * Math.floor(stack / 5), 24 + 520 * (stack % 5)];
    addStack('motion_movesteps', 'STEPS', Array(Math.min(10, left)).fill(10), x, y);
  }
  await page.evaluate(async (added) => {
    const vm = Reflect.get(window, 'vm');
    const project = JSON.parse(vm.toJSON());
    project.targets[1].blocks = added;
    await vm.loadProject(project);
  }, blocks);
}
