// Engines round Math.sin, cos and atan2 differently. These use only + - * / and sqrt, which all round alike.

const QUARTER_TURN = Math.PI / 2;
/** In radians. */
export const DEGREE = Math.PI / 180;

/** Taylor's series, good to the last digit or two within an eighth of a turn. */
function smallSin(x: number): number {
  const q = x * x;
  const tail = 1 / 362880 - q * (1 / 39916800 - q * (1 / 6227020800 - q / 1307674368000));
  return x - x * q * (1 / 6 - q * (1 / 120 - q * (1 / 5040 - q * tail)));
}

function smallCos(x: number): number {
  const q = x * x;
  const tail = 1 / 3628800 - q * (1 / 479001600 - q * (1 / 87178291200 - q / 20922789888000));
  return 1 - q * (1 / 2 - q * (1 / 24 - q * (1 / 720 - q * (1 / 40320 - q * tail))));
}

function sinOfQuarters(quarters: number, rest: number): number {
  const size = quarters & 1 ? smallCos(rest) : smallSin(rest);
  return quarters & 2 ? 0 - size : size;
}

export function sin(radians: number): number {
  const quarters = Math.round(radians / QUARTER_TURN);
  return sinOfQuarters(quarters, radians - quarters * QUARTER_TURN);
}

export function cos(radians: number): number {
  const quarters = Math.round(radians / QUARTER_TURN);
  return sinOfQuarters(quarters + 1, radians - quarters * QUARTER_TURN);
}

/** For -1 to 1. Halving the angle twice makes the series short. */
function atan(slope: number): number {
  const half = slope / (1 + Math.sqrt(1 + slope * slope));
  const x = half / (1 + Math.sqrt(1 + half * half));
  let sum = 0;
  for (let odd = 23; odd > 0; odd -= 2) sum = 1 / odd - x * x * sum;
  return 4 * x * sum;
}

export function atan2(y: number, x: number): number {
  if (Math.abs(y) > Math.abs(x)) return Math.sign(y) * QUARTER_TURN - atan(x / y);
  if (x === 0) return 0;
  return atan(y / x) + (x > 0 ? 0 : y < 0 ? -Math.PI : Math.PI);
}

/** The build gives planck this in place of `Math`, so it has nothing that engines disagree on. */
export const PLAIN_MATH = {
  PI: Math.PI,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  sin,
  cos,
  atan2,
} as const;
