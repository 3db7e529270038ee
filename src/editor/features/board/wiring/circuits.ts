import type { Hardware } from '../../../../board/profile.ts';
import { PORTS, type Port, type Ports } from '../../../../language/kit.ts';
import { t } from '../../../i18n/translate.ts';
import type { Circuit, Pin, Strip } from '../../../parts/shared/wiring/circuit.ts';
import { WIRINGS } from '../../../parts/wirings.ts';
import { EXTRAS, type Extra } from './extras.tsx';

/** A circuit in its place in the guide. */
export interface Part extends Circuit {
  readonly id: Port | Extra;
  readonly title: string;
  /** Of its wires to pins. */
  readonly color: string;
}

const COLORS = ['#c25700', '#16803c', '#1668d6', '#8a3ec9'];

const colorAt = (index: number): string => COLORS[index % COLORS.length] ?? '';

/** Those that the board can take. */
export function partsIn(ports: Ports, { parts, portPins, builtIn }: Hardware): Part[] {
  return PORTS.flatMap((port, index) => {
    const kind = ports[port];
    const wiring = kind && parts.includes(kind) && WIRINGS[kind]?.[builtIn ? 'ringWiring' : 'wiring'];
    if (!wiring) return [];
    const [first = '', second = ''] = portPins[port];
    const title = t('wiring.inPort', { port, device: t(`part.${kind}.short`) });
    return [{ id: port, title, color: colorAt(index), ...wiring(first, second) }];
  });
}

export function extraParts({ extraPins }: Hardware): Part[] {
  return (Object.keys(EXTRAS) as Extra[]).flatMap((id, index) => {
    const pin = extraPins[id];
    return pin ? [{ id, title: t(`wiring.extras.${id}`), color: colorAt(index), ...EXTRAS[id](pin) }] : [];
  });
}

export function isStrip(end: Pin | Strip): end is Strip {
  return end === '5V' || end === 'GND';
}

export function nameOf(end: Pin | Strip): string {
  return isStrip(end) ? t(end === '5V' ? 'wiring.ends.plusStrip' : 'wiring.ends.minusStrip') : end;
}

export function stripsUsedBy(parts: readonly Part[]): Strip[] {
  return (['5V', 'GND'] as const).filter((strip) =>
    parts.some(({ wires }) => wires.some(({ to }) => to === strip)),
  );
}

/** Every wire of a part, in words. */
export function wiresInWords({ wires, otherWires = [] }: Part): string[] {
  return wires
    .map(({ leg, to, resistor }) =>
      resistor
        ? t('wiring.wireThrough', { from: leg, to: nameOf(to), resistor })
        : t('wiring.wire', { from: leg, to: nameOf(to) }),
    )
    .concat(otherWires);
}
