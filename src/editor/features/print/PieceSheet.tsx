import type { JSX } from 'preact';
import type { Invention } from '../../../invention/invention.ts';
import { t } from '../../i18n/translate.ts';
import type { Artists } from './artists.ts';
import { cutsOf } from './cut-outs.ts';
import { matrixOf, OVERLAP, onSheet, type Placed, type Sheet, type Size, sizeOf } from './layout.ts';

/** In millimetres: the strip at the top of each sheet, with the ruler. */
export const HEADING = 18;
const RULER = 100;
const MM_PER_INCH = 25.4;

/** Centimetres above the line, and inches below it. */
function Ruler(): JSX.Element {
  const ticks = Array.from(
    { length: RULER + 1 },
    (_, mm) => `M${mm} 0v${mm % 10 === 0 ? -3.5 : mm % 5 === 0 ? -2.5 : -1.5}`,
  );
  return (
    <g transform="translate(2 8)" font-size="2.6" text-anchor="middle">
      <path d={ticks.join('')} stroke="#000" stroke-width="0.15" />
      <path d={`M0 0H${RULER}`} stroke="#000" stroke-width="0.25" />
      {Array.from({ length: RULER / 10 + 1 }, (_, cm) => (
        <text key={cm} x={cm * 10} y="-4.3">
          {cm}
        </text>
      ))}
      {[0, 1, 2, 3].map((inch) => (
        <g key={inch} transform={`translate(${inch * MM_PER_INCH} 0)`}>
          <path d="M0 0v2" stroke="#000" stroke-width="0.15" />
          <text x="2.2" y="2.8">{`${inch}″`}</text>
        </g>
      ))}
      <text y="7" text-anchor="start">
        {t('print.ruler')}
      </text>
    </g>
  );
}

interface PlacedProps {
  readonly placed: Placed;
  readonly invention: Invention;
  readonly Face: Artists['Face'] | undefined;
}

function PlacedPiece({ placed, invention, Face }: PlacedProps): JSX.Element {
  const { cutOut } = placed;
  return (
    <>
      <g transform={`matrix(${matrixOf(placed).join(' ')})`}>
        {Face && <Face piece={cutOut.piece} invention={invention} />}
        {cutsOf(cutOut).map((cut, index) => (
          <path
            key={index}
            d={cut}
            fill={index < cutOut.pinHoles.length ? '#fff' : 'none'}
            stroke="#000"
            stroke-width="0.3"
          />
        ))}
      </g>
      {cutOut.pinHoles.map(({ number, at, diameter }) => {
        const [x, y] = onSheet(placed, at);
        return (
          <g key={number} transform={`translate(${x} ${y})`}>
            <path d="M-0.7 0h1.4M0 -0.7v1.4" stroke="#000" stroke-width="0.15" />
            <text class="print-number" x={diameter / 2 + 0.6} y="1.3">
              {number}
            </text>
          </g>
        );
      })}
      <text x={placed.x} y={placed.y + sizeOf(placed)[1] + 4.5} font-size="3.2">
        {cutOut.piece.name}
      </text>
    </>
  );
}

interface Props extends Omit<PlacedProps, 'placed'> {
  readonly sheet: Sheet;
  readonly size: Size;
  readonly label: string;
}

/** One page of pieces. Its unit is a real millimetre. */
export function PieceSheet({ sheet, size: [width, height], label, ...drawing }: Props): JSX.Element {
  const { tile, placed } = sheet;
  const below = height - HEADING;
  const seams = tile && [
    tile.column < tile.columns && `M${width - OVERLAP} 0V${below}`,
    tile.row < tile.rows && `M0 ${below - OVERLAP}H${width}`,
  ];
  return (
    <svg
      class="print-page"
      width={`${width}mm`}
      height={`${height}mm`}
      viewBox={`0 0 ${width} ${height}`}
      aria-hidden="true"
    >
      <Ruler />
      <g text-anchor="end" font-size="3.2">
        <text x={width} y="4">
          {label}
        </text>
        {tile && (
          <text x={width} y="9">
            {t('print.tile', { ...tile, name: placed[0]?.cutOut.piece.name })}
          </text>
        )}
      </g>
      <svg y={HEADING} width={width} height={below} aria-hidden="true">
        {placed.map((each) => (
          <PlacedPiece key={each.cutOut.piece.name} placed={each} {...drawing} />
        ))}
        {seams && (
          <g fill="none" stroke="#000" stroke-width="0.2">
            <rect x="0.2" y="0.2" width={width - 0.4} height={below - 0.4} />
            <path d={seams.filter(Boolean).join('')} stroke-dasharray="2 2" />
          </g>
        )}
      </svg>
    </svg>
  );
}
