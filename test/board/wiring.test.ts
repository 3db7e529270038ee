import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { UNO_HARDWARE } from '../../src/board/uno/hardware.ts';
import { extraParts, isStrip, nameOf, partsIn } from '../../src/editor/features/board/wiring/circuits.ts';
import { WiringPicture } from '../../src/editor/features/board/wiring/WiringPicture.tsx';
import { speak } from '../../src/editor/i18n/translate.ts';
import { EMPTY_PORTS, PORTS, type Port, type Ports } from '../../src/language/kit.ts';
import { english } from '../../src/messages/english.ts';

speak('en', english);

const MANUAL = {
  outputs: {
    parts: partsIn({ a: 'light', b: 'display', c: 'motor', d: 'soundbox' }, UNO_HARDWARE),
    side: 'left',
  },
  sensors: {
    parts: partsIn({ a: 'touch', b: 'lightsensor', c: 'soundsensor', d: 'resistance' }, UNO_HARDWARE),
    side: 'left',
  },
  'servo-and-distance': {
    parts: partsIn({ ...EMPTY_PORTS, a: 'servo', b: 'distance' }, UNO_HARDWARE),
    side: 'left',
  },
  extras: { parts: extraParts(UNO_HARDWARE), side: 'right' },
} as const;

// Redraw them with: npx vitest run test/board/wiring -u
test.each(Object.entries(MANUAL))(
  'the manual has the picture of the %s that the editor draws',
  async (name, props) => {
    await expect(`${renderToString(h(WiringPicture, props))}\n`).toMatchFileSnapshot(
      `../../docs/pictures/wiring-${name}.svg`,
    );
  },
);

const draw = (ports: Ports, step?: Port) =>
  renderToString(h(WiringPicture, { parts: partsIn(ports, UNO_HARDWARE), side: 'left', step }));

test.each(PORTS.flatMap((port) => UNO_HARDWARE.parts.map((kind) => [kind, port] as const)))(
  'a %s in port %s goes to the pins of that port, and each wire is named in the picture',
  (kind, port) => {
    const ports = { ...EMPTY_PORTS, [port]: kind };
    const [{ wires }] = partsIn(ports, UNO_HARDWARE);
    const pins = UNO_HARDWARE.portPins[port].slice(
      0,
      ['motor', 'display', 'distance'].includes(kind) ? 2 : 1,
    );
    expect(wires.map(({ to }) => to).filter((to) => !isStrip(to))).toEqual(pins);
    for (const { leg, to } of wires) expect(draw(ports)).toContain(`>${leg} to ${nameOf(to)}<`);
  },
);

test('each extra goes to the pin that the profile gives', () => {
  const pins = extraParts(UNO_HARDWARE).map(({ id, wires }) => [id, wires.find(({ to }) => !isStrip(to)).to]);
  expect(Object.fromEntries(pins)).toEqual(UNO_HARDWARE.extraPins);
});

test.each(['touch', 'lightsensor', 'soundsensor', 'resistance'] as const)(
  'the wire from a %s to its pin has the guard resistor',
  (kind) => {
    const [{ wires }] = partsIn({ ...EMPTY_PORTS, a: kind }, UNO_HARDWARE);
    expect(wires.find(({ to }) => to === 'A0').resistor).toBe('220\u00a0Ω');
  },
);

test('with any set of ports, every wire stays inside the picture', () => {
  const kinds = [null, 'touch', 'display', 'motor'] as const;
  for (let number = 0; number < kinds.length ** 4; number++) {
    const svg = draw(
      Object.fromEntries(PORTS.map((port, index) => [port, kinds[(number >> (2 * index)) & 3]])) as Ports,
    );
    const [, width, height] = (/viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? []).map(Number);
    const furthest = (way: RegExp) =>
      Math.max(0, ...[...svg.matchAll(way)].map(([, place]) => Number(place)));
    expect(svg).not.toMatch(/NaN|undefined/);
    expect(furthest(/H(\d+)/g) + 4).toBeLessThanOrEqual(width);
    expect(furthest(/\dV(\d+)/g) + 4).toBeLessThanOrEqual(height);
  }
});

test('a step marks only its own pins on the board', () => {
  const marked = (svg: string) =>
    [...svg.matchAll(/font-size="15" fill="#\w+">([AD]\d+|5V|GND)</g)].map(([, pin]) => pin);
  const ports = { a: 'light', b: 'motor', c: null, d: null } as const;
  expect(marked(draw(ports))).toEqual(['5V', 'GND', 'A0', 'A1', 'D5']);
  expect(marked(draw(ports, 'b'))).toEqual(['A1', 'D5']);
});
