export const PORTS = ['a', 'b', 'c', 'd'] as const;
export type Port = (typeof PORTS)[number];

/** Where a device is. `board` is for those that are built in, and no tag names it. */
export const PORTS_AND_BOARD = [...PORTS, 'board'] as const;
export type PortOrBoard = (typeof PORTS_AND_BOARD)[number];
