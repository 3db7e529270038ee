import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { HEIGHT, MicrobitArt, RINGS } from '../../../parts/shared/MicrobitArt.tsx';
import type { Wire } from '../../../parts/shared/wiring/circuit.ts';
import { Joint, Lead, ROW, STRIP_COLORS, Words } from '../../../parts/shared/wiring/pens.tsx';
import type { Part } from './circuits.ts';
import { FADED, heightOf, LEGS, PANEL_END, Panel, Sheet } from './WiringPicture.tsx';

const SCALE = 1.7;
const BOARD = { x: PANEL_END + 40, y: 16 };
const TOP = BOARD.y + HEIGHT * SCALE - 24;
const SUPPLY: Readonly<Record<string, string>> = { '3V': STRIP_COLORS['5V'], GND: STRIP_COLORS.GND };

export function ringWireInWords({ leg, to }: Wire): string {
  return t(to === RINGS.d.name ? 'wiring.rings.toPin' : 'wiring.rings.toRing', { from: leg, to });
}

/** Each wire runs across from its part, and up to its ring. */
export function RingsPicture({ parts, step }: { parts: readonly Part[]; step?: string }): JSX.Element {
  const topOf = (index: number): number =>
    parts.slice(0, index).reduce((y, part) => y + heightOf(part) + 6, TOP);
  const wires = parts.flatMap((part, index) =>
    part.wires.map((wire, row) => ({
      wire,
      x: BOARD.x + SCALE * (Object.values(RINGS).find(({ name }) => name === wire.to)?.x ?? 0),
      y: topOf(index) + 48 + row * ROW,
      color: SUPPLY[wire.to] ?? part.color,
      opacity: step && step !== part.id ? FADED : undefined,
    })),
  );
  return (
    <Sheet height={topOf(parts.length)} label={t('wiring.rings.picture')}>
      <g transform={`translate(${BOARD.x} ${BOARD.y}) scale(${SCALE})`}>
        <MicrobitArt />
      </g>
      {parts.map((part, index) => (
        <g key={part.id} opacity={step && step !== part.id ? FADED : undefined}>
          <Panel part={part} top={topOf(index)} />
          <g transform={`translate(${LEGS} ${topOf(index) + 48})`}>{part.draw(part)}</g>
        </g>
      ))}
      {wires.map(({ wire, x, y, color, opacity }) => (
        <g key={y} opacity={opacity}>
          <Lead d={`M${LEGS} ${y}H${x}V${BOARD.y + SCALE * HEIGHT}`} color={color} />
          <Words x={LEGS + 7} y={y - 12} anchor="start" size={14}>
            {ringWireInWords(wire)}
          </Words>
        </g>
      ))}
      {wires.map(({ x, y, color, opacity }) => (
        <g key={y} opacity={opacity}>
          <Joint x={x} y={y} color={color} />
          <Joint x={x} y={BOARD.y + SCALE * HEIGHT} color={color} />
        </g>
      ))}
    </Sheet>
  );
}
