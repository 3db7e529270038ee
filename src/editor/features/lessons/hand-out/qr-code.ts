import { encode } from 'uqr';

/** The most that the largest code holds, with the least error correction. */
const MOST_BYTES = 2953;
/** A camera needs three pixels to a square. At 8 m, one of 1,920 across gets about 320 from a code 1.5 m high. */
const MOST_SQUARES_FROM_AFAR = 105;
/** Squares of white that the standard asks for on each side. */
const MARGIN = 4;

export interface QrCode {
  /** In squares, with the margin. */
  readonly side: number;
  /** The dark squares. */
  readonly path: string;
  readonly readsFromAfar: boolean;
}

/** Nothing if the link is too long. A screen gets no stains, so room goes to big squares before error correction. */
export function qrCodeOf(link: string): QrCode | undefined {
  if (new Blob([link]).size > MOST_BYTES) return undefined;
  const { data, size } = encode(link, { ecc: 'L', boostEcc: true, border: MARGIN });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return { side: size, path: squares.join(''), readsFromAfar: size <= MOST_SQUARES_FROM_AFAR };
}
