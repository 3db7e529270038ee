import type { DeviceKind, Port } from '../../../../language/kit.ts';
import type { OpenProject } from '../../../model/open-project.ts';
import type { Costume } from '../../../parts/shared/view.ts';

/** A device in the hand: new from the tray, or taken `from` a port. */
export interface Part {
  readonly kind: DeviceKind;
  readonly from?: Port;
  readonly costume?: Costume;
}

/** A new part replaces what was in the port. One that is moved swaps places with it, costumes and all. */
export function putInPort(project: OpenProject, { kind, from }: Part, to: Port): void {
  if (!from) {
    project.plug({ [to]: kind });
    return;
  }
  const { ports, dressing } = project.setup.peek();
  const swapped = {
    ports: { ...ports, [to]: ports[from], [from]: ports[to] },
    dressing: withoutGaps({ ...dressing, [to]: dressing[from], [from]: dressing[to] }),
  };
  project.swapPorts(swapped, from, to);
}

export function dress(project: OpenProject, port: Port, costume: Costume): void {
  const dressing = { ...project.setup.peek().dressing, [port]: costume === 'plain' ? undefined : costume };
  project.changeSetup({ dressing: withoutGaps(dressing) });
}

function withoutGaps(dressing: Partial<Record<Port, string>>): Partial<Record<Port, string>> {
  return Object.fromEntries(Object.entries(dressing).filter(([, costume]) => costume !== undefined));
}
