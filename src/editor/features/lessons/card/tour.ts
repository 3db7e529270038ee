import { effect, type Signal, signal } from '@preact/signals';
import { type Program, parseProgram } from '../../../../language/program/program.ts';
import { walk } from '../../../../language/tree.ts';
import { partOf } from '../../../../parts/index.ts';
import type { Project } from '../../../../project/project.ts';
import type { Studio } from '../../../studio/studio.ts';
import type { Place, Step } from '../format/lesson.ts';
import { isMade } from './building.ts';
import { afterDrawing, targetFor } from './targets.ts';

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

/** Which of a step's places is pointed at. It moves on as the child uses each. */
export class Tour {
  /** Counts the times that the child has asked to be shown. */
  readonly asks: Signal<number> = signal(0);
  /** Past the last place once all have been used. */
  private readonly at: Signal<number>;
  /** One that has been used, but is asked for again. */
  private readonly again: Signal<Place | undefined> = signal(undefined);
  /** As things were when the ring came to its place. */
  private sentBefore: number;
  private builtBefore: Project;
  private readonly picture: Program;

  constructor(
    private readonly studio: Studio,
    private readonly step: Step,
    isOver: boolean,
  ) {
    this.at = signal(isOver ? step.places.length : 0);
    this.sentBefore = studio.runtime.transmissions.peek();
    this.builtBefore = studio.project.history.present.peek();
    this.picture = parseProgram(step.blocks);
  }

  get place(): Place | undefined {
    return this.ahead[0] ?? this.again.value;
  }

  /** There was something to use, and nothing is left but to watch. */
  get isDone(): boolean {
    const isWatched = (place: Place): boolean => place.kind === 'part' && !partOf(place.device).senses;
    return this.at.value > 0 && this.ahead.every(isWatched);
  }

  /** Returns the way to stop. */
  follow(): () => void {
    return effect(() => {
      const [place] = this.ahead;
      if (place && this.isUsed(place)) this.moveOn();
    });
  }

  /** A part or a button has been used once it is pressed. */
  notePress(): void {
    const [place] = this.ahead;
    if (place?.kind === 'part' || place?.kind === 'button') this.moveOn();
    this.again.value = undefined;
  }

  /** Only Build knows which of its tools is in hand, so the ring tells. */
  noteChosen(place: Place): void {
    if (place === this.ahead[0]) this.moveOn();
  }

  /** Goes to the place, or to the first if all have been used. A keyboard is taken along. */
  show(movesFocus: boolean): void {
    const place = this.place ?? this.step.places[0];
    if (!place) return;
    if (this.ahead.length === 0) this.again.value = place;
    const target = targetFor(this.studio, place);
    if (target?.isOnTheWay && target.element instanceof HTMLElement) target.element.click();
    this.asks.value++;
    if (movesFocus) afterDrawing(() => targetFor(this.studio, this.place ?? place)?.focus());
  }

  private get ahead(): readonly Place[] {
    return this.step.places.slice(this.at.value);
  }

  private moveOn(): void {
    this.sentBefore = this.studio.runtime.transmissions.peek();
    this.builtBefore = this.studio.project.history.present.peek();
    this.at.value = this.at.peek() + 1;
  }

  private isUsed(place: Place): boolean {
    const { isBuilding, project, roomView, runtime, tools, view } = this.studio;
    switch (place.kind) {
      case 'block':
        return usesOf(place.word, project.program.value) >= Math.max(1, usesOf(place.word, this.picture));
      case 'palette':
        return tools.openCategory.value === place.category;
      case 'tool':
        return tools.chosen.value === place.tool;
      case 'cricket':
        return runtime.liveCrickets.value[place.index] === runtime.facing.value && !roomView.isShown.value;
      case 'stack':
        return runtime.transmissions.value > this.sentBefore;
      case 'part':
        return false;
      case 'build':
        return isMade(place, this.builtBefore, project.history.present.value);
      case 'button':
        if (place.button === 'build') return isBuilding.value;
        if (place.button === 'blocks') return !isBuilding.value && view.value === 'blocks';
        if (place.button === 'see-all') return roomView.isShown.value;
        if (place.button === 'text') return !isBuilding.value && view.value === 'text';
        return project.program.value.items.some(({ kind }) => kind === place.button);
    }
  }
}
