import type { Material } from './invention.ts';

export interface Surface {
  readonly friction: number;
  /** The share of its speed that it keeps when it bounces. */
  readonly bounce: number;
}

export interface Stuff extends Surface {
  /** In kg/m². */
  readonly density: number;
  readonly conducts?: boolean;
  readonly isClear?: boolean;
}

export const MATERIALS: Readonly<Record<Material, Stuff>> = {
  card: { density: 1, friction: 0.5, bounce: 0.05 },
  wood: { density: 4, friction: 0.5, bounce: 0.2 },
  rubber: { density: 3, friction: 1.5, bounce: 0.75 },
  glass: { density: 10, friction: 0.2, bounce: 0.3 },
  foil: { density: 1, friction: 0.4, bounce: 0, conducts: true },
  clear: { density: 1, friction: 0.3, bounce: 0.1, isClear: true },
};
