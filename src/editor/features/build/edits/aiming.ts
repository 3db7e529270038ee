const NOTCH = 15;
/** Level and upright are what a child mostly means, so they pull from further off. */
const SQUARE_PULL = 12;

export function snapAngle(angle: number): number {
  const square = Math.round(angle / 90) * 90;
  // Adding 0 turns -0 into 0.
  return (Math.abs(angle - square) < SQUARE_PULL ? square : Math.round(angle / NOTCH) * NOTCH) + 0;
}
