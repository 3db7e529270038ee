import { type Body, builtInto, canHave } from '../language/body.ts';
import type { DeviceNeed } from '../language/devices-named.ts';
import { PORTS, type Ports } from '../language/kit.ts';
import type { Problem } from '../language/problems.ts';

export interface Plugging<Need> {
  readonly ports: Ports;
  readonly misfits: readonly { readonly need: Need; readonly problem: Problem }[];
}

/** Plugs in what a program names: tagged devices in their ports, then each other kind that is not built in, in the first free port. */
export function plugWhatIsNamed<Need extends DeviceNeed>(
  named: readonly Need[],
  before: Ports,
  body?: Body,
): Plugging<Need> {
  const ports = { ...before };
  const misfits = new Map<string, Plugging<Need>['misfits'][number]>();
  const refuse = (need: Need, problem: Problem): void => {
    const key = `${need.device} ${need.port}`;
    if (!misfits.has(key)) misfits.set(key, { need, problem });
  };

  const needs = named.filter(({ device }) => canHave(body, device));
  for (const need of named)
    if (!canHave(body, need.device)) refuse(need, { code: 'not-on-body', device: need.device });
  for (const need of needs) {
    const { device, port } = need;
    if (!port) continue;
    const first = ports[port] ?? device;
    ports[port] = first;
    if (first !== device) refuse(need, { code: 'port-conflict', port, first, second: device });
  }
  for (const need of needs) {
    const { device } = need;
    const plugged = PORTS.flatMap((port) => ports[port] ?? []);
    if (need.port || plugged.includes(device) || builtInto(body).includes(device)) continue;
    const free = PORTS.find((port) => !ports[port]);
    if (free) ports[free] = device;
    else refuse(need, { code: 'ports-full', device, plugged });
  }
  return { ports, misfits: [...misfits.values()] };
}
