import { effect, type Signal, signal } from '@preact/signals';
import { type Program, parseProgram } from '../../../language/program.ts';
import { walk } from '../../../language/tree.ts';
import { openCategory } from '../../blocks/palette.ts';
import { showsRoom } from '../../crickets/room-view.ts';
import { program } from '../../projects/store.ts';
import { view } from '../../shell/view.ts';
import { transmissions } from '../../table/beamer.ts';
import { benches, facing } from '../../table/bench.ts';
import { chosenTool } from '../../tools/tools.ts';
import type { Place, Step } from '../format/lesson.ts';

function usesOf(word: string, { items, vocabulary }: Program): number {
  let uses = 0;
  for (const item of items)
    walk(item, (node) => {
      if (node.kind === 'procedure' && word === 'name') uses++;
      if (node.kind === 'call' && vocabulary.builtInWord(node.name.key)?.name === word) uses++;
      if (node.kind === 'chain') uses += node.links.filter(({ operator }) => operator.name === word).length;
    });
  return uses;
}

/** Which of a step's places is pointed at. It moves on as the child uses each, and never goes back. */
export class Trail {
  /** Past the last place once all have been used. */
  readonly at: Signal<number> = signal(0);
  private sentBefore = transmissions.peek();
  private readonly picture: Program;

  constructor(private readonly step: Step) {
    this.picture = parseProgram(step.blocks);
  }

  get place(): Place | undefined {
    return this.step.places[this.at.value];
  }

  /** Returns the way to stop. */
  follow(): () => void {
    return effect(() => {
      const { place } = this;
      if (place && this.isUsed(place)) this.moveTo(this.at.peek() + 1);
    });
  }

  /** A part or a button has been used once it is pressed. */
  notePress(): void {
    const { place } = this;
    const isPressable = place?.kind === 'part' || (place?.kind === 'button' && !this.isMusic(place));
    if (isPressable) this.moveTo(this.at.peek() + 1);
  }

  /** The child has asked to be shown, so there must be something to show. */
  insist(): Place | undefined {
    return this.place ?? this.step.places.at(-1);
  }

  private moveTo(index: number): void {
    this.sentBefore = transmissions.peek();
    this.at.value = index;
  }

  private isMusic(place: Place): boolean {
    return place.kind === 'button' && (place.button === 'melody' || place.button === 'rhythm');
  }

  private isUsed(place: Place): boolean {
    switch (place.kind) {
      case 'block':
        return usesOf(place.word, program.value) >= Math.max(1, usesOf(place.word, this.picture));
      case 'palette':
        return openCategory.value === place.category;
      case 'tool':
        return chosenTool.value === place.tool;
      case 'cricket':
        return benches.value[place.index] === facing.value && !showsRoom.value;
      case 'stack':
        return transmissions.value > this.sentBefore;
      case 'part':
        return false;
      case 'button':
        if (place.button === 'see-all') return showsRoom.value;
        if (place.button === 'text') return view.value === 'text';
        return program.value.items.some(({ kind }) => kind === place.button);
    }
  }
}
