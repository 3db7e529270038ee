import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import type { Pin, Strip, Wire } from '../../../parts/shared/wiring/circuit.ts';
import {
  INK,
  IsFlipped,
  Joint,
  Lead,
  ROW,
  STRIP_COLORS,
  Stroke,
  Words,
} from '../../../parts/shared/wiring/pens.tsx';
import { isStrip, nameOf, type Part, stripsUsedBy } from './circuits.ts';
import { type Side, type Socket, socketFor, UNO, Uno } from './Uno.tsx';

// From the left: the parts, the names of their wires, the strips, and the board. For the extras, all but the board is mirrored.
const WIDTH = 860;
export const LEGS = 210;
const RESISTOR = 424;
export const PANEL_END = 456;
const STRIPS = { '5V': 478, GND: 502 };
const STRIPS_END = 518;
const BOARD = 622;
const TOP = 62;
const LANE = 9;
export const FADED = 0.16;

interface PictureProps {
  readonly parts: readonly Part[];
  /** The side of the board on which the parts lie. */
  readonly side: Side;
  /** All but this is faded, so that it can be built a step at a time. */
  readonly step?: Part['id'] | 'strips';
}

const rowsOf = (part: Part): number => Math.max(part.wires.length, part.size?.rows ?? 0);
export const heightOf = (part: Part): number => 42 + rowsOf(part) * ROW;
const colorOf = ({ to }: Wire, part: Part): string => (isStrip(to) ? STRIP_COLORS[to] : part.color);

function Resistor({ y, value }: { y: number; value: string }): JSX.Element {
  return (
    <>
      <rect x={RESISTOR - 27} y={y - 10} width="54" height="20" rx="8" fill="#f0d9a8" stroke="#8a6a2c" />
      <Words x={RESISTOR} y={y} size={14}>
        {value}
      </Words>
    </>
  );
}

export function Panel({ part, top }: { part: Part; top: number }): JSX.Element {
  return (
    <>
      <rect x="4" y={top} width={PANEL_END - 4} height={heightOf(part)} rx="12" fill="#f6f2e6" />
      <Words x={14} y={top + 17} anchor="start" size={17} color={part.color}>
        {part.title}
        <tspan dx="10" font-size="14" fill="#55605a">
          {t(`wiring.hardware.${part.hardware}`)}
        </tspan>
      </Words>
    </>
  );
}

export function Sheet({
  height,
  label,
  children,
}: {
  height: number;
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label={label}
      font-family="'Nunito Variable', Nunito, 'Trebuchet MS', sans-serif"
      font-weight="700"
      stroke-linecap="round"
      stroke-linejoin="round"
    >
      <rect width={WIDTH} height={height} rx="12" fill="#fff" />
      {children}
    </svg>
  );
}

export function WiringPicture({ parts, side, step }: PictureProps): JSX.Element {
  const isFlipped = side === 'right';
  const tops = parts.map((_, index) =>
    parts.slice(0, index).reduce((y, part) => y + heightOf(part) + 6, TOP),
  );
  const end = Math.max((tops.at(-1) ?? 0) + Math.max(0, ...parts.slice(-1).map(heightOf)), TOP + 100);
  const boardTop = Math.max(UNO.plug + 6, Math.round((end - UNO.height) / 2) - 40);
  const strips = stripsUsedBy(parts);
  const farPins = [
    ...strips,
    ...parts.flatMap(({ wires }) => wires.flatMap(({ to }) => (isStrip(to) ? [] : to))),
  ]
    .map((pin) => socketFor(pin, side))
    .filter((socket) => socket.side !== side);
  const floor = Math.max(boardTop + UNO.height + 14, end + 12);
  const height = Math.max(end + 26, floor + farPins.length * LANE + 4);
  const used = new Map<Socket, string>();
  const opacityOf = (id: PictureProps['step']): number | undefined =>
    step && step !== id ? FADED : undefined;

  /** A wire to the near side sweeps straight to its pin. One to the far side goes round under the board. */
  function toPin(
    x: number,
    y: number,
    pin: Pin | Strip,
    color: string,
    owner: PictureProps['step'],
  ): JSX.Element {
    const socket = socketFor(pin, side);
    if (!opacityOf(owner)) used.set(socket, color);
    const pinX = BOARD + (isFlipped ? UNO.width - socket.x : socket.x);
    const pinY = boardTop + socket.y;
    const lane = (farPins.length - 1 - farPins.indexOf(socket)) * LANE;
    const down = STRIPS_END + 12 + farPins.indexOf(socket) * LANE;
    // The two power wires would otherwise lie on each other.
    const bend = BOARD - (pin === '5V' ? 44 : 54);
    const way =
      socket.side === side
        ? `H${bend - 40}C${bend + 16} ${y} ${bend - 16} ${pinY} ${BOARD - 2} ${pinY}`
        : `H${down}V${floor + lane}H${BOARD + UNO.width + 9 + lane}V${pinY}`;
    return (
      <>
        <Lead d={`M${x} ${y}${way}H${pinX}`} color={color} />
        <Joint x={pinX} y={pinY} color={color} />
      </>
    );
  }

  const feeds = strips.map((strip, index) => {
    const y = socketFor(strip, side).side === side ? 34 + index * 16 : end + 12;
    return (
      <g key={strip} opacity={opacityOf('strips')}>
        {toPin(STRIPS[strip], y, strip, STRIP_COLORS[strip], 'strips')}
        <Joint x={STRIPS[strip]} y={y} color={STRIP_COLORS[strip]} />
        <Words x={PANEL_END} y={y} anchor="end" size={14}>
          {t('wiring.wire', { from: strip, to: nameOf(strip) })}
        </Words>
      </g>
    );
  });

  const drawnParts = parts.map((part, index) => {
    const top = tops[index] ?? 0;
    const first = top + 48;
    const legs = part.size?.width ?? LEGS;
    return (
      <g key={part.id} opacity={opacityOf(part.id)}>
        <Panel part={part} top={top} />
        {part.wires.map((wire, row) => {
          const { leg, to, resistor, isBranch } = wire;
          const y = first + row * ROW;
          const color = colorOf(wire, part);
          return (
            <g key={to}>
              {isStrip(to) ? (
                <Lead d={`M${legs} ${y}H${STRIPS[to]}`} color={color} />
              ) : (
                toPin(legs, y, to, color, part.id)
              )}
              {isStrip(to) && <Joint x={STRIPS[to]} y={y} color={color} />}
              {isBranch && <Stroke d={`M${legs} ${y}v${-ROW}`} color={color} width={4} />}
              {isBranch && <Joint x={legs} y={y - ROW} color={INK} />}
              {resistor && <Resistor y={y} value={resistor} />}
              <Words x={legs + 7} y={y - 12} anchor="start" size={14}>
                {t('wiring.wire', { from: leg, to: nameOf(to) })}
              </Words>
            </g>
          );
        })}
        <g transform={`translate(${legs} ${first})`}>{part.draw(part)}</g>
      </g>
    );
  });

  return (
    <Sheet height={height} label={t('wiring.picture')}>
      <g transform={`translate(${isFlipped ? WIDTH - BOARD - UNO.width : BOARD} ${boardTop})`}>
        <Uno used={used} />
      </g>
      <IsFlipped.Provider value={isFlipped}>
        <g transform={isFlipped ? `matrix(-1 0 0 1 ${WIDTH} 0)` : undefined}>
          {strips.length > 0 && <Breadboard end={end + 22} />}
          {feeds}
          {drawnParts}
        </g>
      </IsFlipped.Provider>
    </Sheet>
  );
}

function Breadboard({ end }: { end: number }): JSX.Element {
  return (
    <>
      <rect
        x={PANEL_END + 6}
        y="3"
        width={STRIPS_END - PANEL_END - 6}
        height={end - 3}
        rx="6"
        fill="#f1f3f4"
        stroke="#b9c2c7"
      />
      {(['5V', 'GND'] as const).map((strip) => (
        <g key={strip}>
          <Words x={STRIPS[strip]} y={16} size={22} color={STRIP_COLORS[strip]}>
            {strip === '5V' ? '+' : '−'}
          </Words>
          <Stroke
            d={`M${STRIPS[strip]} 34V${end - 10}`}
            color={strip === '5V' ? '#f0a9ad' : '#aab3b8'}
            width={7}
          />
        </g>
      ))}
      <Words x={STRIPS_END + 6} y={14} anchor="start" size={14} color="#55605a">
        {t('wiring.breadboard')}
      </Words>
    </>
  );
}
