import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { DeviceKind, Port } from '../../language/kit.ts';
import { CATEGORIES, type Category } from '../../parts/shared/word.ts';

/** `first` and `second` are the Magic Wand and the Second Wand. */
export const TOOLS = ['arrow', 'first', 'second', 'scissors', 'stamper', 'tags', 'help'] as const;
export type Tool = (typeof TOOLS)[number];

type BlockTool = 'scissors' | 'stamper' | 'tags';

export function needsBlocks(tool: Tool): tool is BlockTool {
  return tool === 'scissors' || tool === 'stamper' || tool === 'tags';
}

/** The tool in hand, and the open category of the palette. */
export class Tools {
  readonly chosen: Signal<Tool> = signal('arrow');
  /** Ctrl or Cmd is down, which lends the Stamper for the moment. */
  readonly isStamperLent: Signal<boolean> = signal(false);
  readonly inHand: ReadonlySignal<Tool> = computed(() =>
    this.isStamperLent.value ? 'stamper' : this.chosen.value,
  );
  /** What the Tags tool puts on a block; nothing takes the block's tag off. */
  readonly chosenTag: Signal<Port | undefined> = signal('a');
  /** The port that lights up on the table, with its device, while the Tags tool holds its dots. */
  readonly spotlitPort: ReadonlySignal<Port | undefined> = computed(() =>
    this.chosen.value === 'tags' ? this.chosenTag.value : undefined,
  );
  /** A tool that only works on blocks waits there, and meanwhile the Arrow stands in. */
  readonly inText: ReadonlySignal<Exclude<Tool, BlockTool>> = computed(() => {
    const tool = this.chosen.value;
    return needsBlocks(tool) ? 'arrow' : tool;
  });
  readonly isHintNeeded = signal(true);
  readonly isWandSuggested: ReadonlySignal<boolean> = computed(
    () => this.isHintNeeded.value && this.chosen.value !== 'first',
  );
  readonly openCategory: Signal<Category> = signal('light');
  /** A lesson may offer only some. */
  readonly offeredCategories: Signal<readonly Category[]> = signal(CATEGORIES);
  readonly offeredParts: Signal<readonly DeviceKind[] | undefined> = signal(undefined);

  offeredAmong<Kind extends DeviceKind>(kinds: readonly Kind[]): Kind[] {
    return kinds.filter((kind) => this.offeredParts.value?.includes(kind) ?? true);
  }

  endFirstHint(): void {
    this.isHintNeeded.value = false;
  }
}
