import { computed, signal } from '@preact/signals';
import { PORTS, type Port } from '../../../../language/kit.ts';
import type { Point } from '../../../../project/project.ts';
import type { OpenProject } from '../../../model/open-project.ts';
import type { Studio } from '../../../studio/studio.ts';
import { followDrag } from '../../../ui/follow-drag.ts';
import { type Part, putInPort } from './arrange.ts';

/** Anywhere off the mat puts a part `away`. Elsewhere on the mat, a drop changes nothing. */
export type Destination = Port | 'away';

interface Carrying {
  readonly part: Part;
  readonly at: Point;
  readonly over: Destination | undefined;
}

/** The part that is being dragged, if one is. */
export class CarriedPart {
  readonly carrying = signal<Carrying | undefined>(undefined);
  readonly part = computed(() => this.carrying.value?.part);
  readonly destination = computed(() => this.carrying.value?.over);
}

function destinationAt({ x, y }: Point): Destination | undefined {
  const under = document.elementFromPoint(x, y);
  const port = under?.closest<HTMLElement>('[data-port]')?.dataset.port;
  return PORTS.find((each) => each === port) ?? (under?.closest('.mat') ? undefined : 'away');
}

function drop(project: OpenProject, { part, over }: Carrying): void {
  // Undo may have emptied the port in mid-air.
  if (!over || (part.from && project.ports.peek()[part.from] !== part.kind)) return;
  if (over !== 'away') putInPort(project, part, over);
  else if (part.from) project.plug({ [part.from]: null });
}

/** Picks a part up once the pointer has moved `slack` pixels. */
export function pickUp(studio: Studio, down: PointerEvent, part: Part, slack?: number): void {
  const { carrying } = studio.get(CarriedPart);

  function move({ clientX: x, clientY: y }: PointerEvent): void {
    // An open menu or note would hide the place that the part is going to.
    if (!carrying.peek())
      studio.element.querySelector<HTMLElement>('.table-card:popover-open')?.hidePopover();
    carrying.value = { part, at: { x, y }, over: destinationAt({ x, y }) };
  }

  function end(isDropped: boolean): void {
    const carried = carrying.peek();
    carrying.value = undefined;
    if (isDropped && carried) drop(studio.project, carried);
  }

  followDrag(down, { move, end }, slack);
}
