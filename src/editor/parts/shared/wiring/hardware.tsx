import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { type Circuit, GUARD, type Pin, type Wire } from './circuit.ts';
import { DARK, METAL, MIDDLE, ROW, STRIP_COLORS, Stroke, Words } from './pens.tsx';

interface ModuleProps {
  wires: readonly Wire[];
  width: number;
  color: string;
  children: ComponentChildren;
}

/** A small circuit board, with its pins named as they are printed on it. */
export function Module({ wires, width, color, children }: ModuleProps): JSX.Element {
  return (
    <>
      <rect x={-width - 8} y="-14" width={width} height={wires.length * ROW + 1} rx="6" fill={color} />
      {wires.map(({ leg }, row) => (
        <g key={leg}>
          <Stroke d={`M-12 ${row * ROW}H0`} color={METAL} width={4} />
          <Words x={-18} y={row * ROW} anchor="end" size={13} color="#fff">
            {leg}
          </Words>
        </g>
      ))}
      {children}
    </>
  );
}

export function TwoLegs(): JSX.Element {
  return <Stroke d={`M-50 6H-28L-20 0H0M-50 ${ROW - 6}H-28L-20 ${ROW}H0`} color={METAL} />;
}

export function buzzer(to: Pin): Circuit {
  return {
    hardware: 'buzzer',
    wires: [
      { leg: t('wiring.ends.plusLeg'), to, resistor: GUARD },
      { leg: t('wiring.ends.minusLeg'), to: 'GND' },
    ],
    draw: () => (
      <>
        <TwoLegs />
        <circle cx="-62" cy={MIDDLE} r="25" fill={DARK} />
        <circle cx="-62" cy={MIDDLE} r="5" fill={METAL} />
        <Words x={-50} y={2} color="#fff">
          +
        </Words>
      </>
    ),
  };
}

export function pushButton(to: Pin, resistor?: string): Circuit {
  return {
    hardware: 'button',
    wires: [
      { leg: t('wiring.ends.oneLeg'), to, resistor },
      { leg: t('wiring.ends.oppositeLeg'), to: 'GND' },
    ],
    draw: () => (
      <>
        <Stroke
          d={`M-40 0H0M-92 0h20M-40 ${ROW - 4}h12M-70 ${ROW - 4}h-22v16h72L-10 ${ROW}H0`}
          color={METAL}
        />
        <rect x="-80" y="-9" width="42" height="41" rx="5" fill="#cfd8dc" stroke={METAL} stroke-width="2" />
        <circle cx="-59" cy="11.5" r="14" fill="#e5483c" />
      </>
    ),
  };
}

const LEADS = ['#6b4226', STRIP_COLORS['5V'], '#f08a00'];

export function hobbyServo(to: Pin, hardware: Circuit['hardware']): Circuit {
  return {
    hardware,
    wires: [
      { leg: t('wiring.ends.brownWire'), to: 'GND' },
      { leg: t('wiring.ends.redWire'), to: '5V' },
      { leg: t('wiring.ends.orangeWire'), to, resistor: GUARD },
    ],
    draw: () => (
      <>
        {LEADS.map((color, row) => (
          <Stroke
            key={color}
            d={`M-96 ${ROW + 7 + row * 5}h36C-30 ${ROW + 7 + row * 5} -40 ${row * ROW} -10 ${row * ROW}H0`}
            color={color}
            width={4}
          />
        ))}
        <rect x="-190" y="22" width="112" height="8" rx="2" fill="#1f56a3" />
        <rect x="-176" y="14" width="84" height="48" rx="5" fill="#2f74d0" />
        <rect x="-172" y="2" width="42" height="16" rx="4" fill="#1f56a3" />
        <rect x="-190" y="-9" width="78" height="10" rx="5" fill="#fff" stroke={METAL} stroke-width="2" />
        <rect x="-162" y="36" width="56" height="16" rx="2" fill="#f5d77a" />
      </>
    ),
  };
}
