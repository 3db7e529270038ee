import type { View } from '../../../../invention/invention.ts';
import { JOIN_TOOLS } from '../join/tools.ts';
import { MAKE_TOOLS } from '../make/tools.ts';
import type { BuildTool } from '../state/tool.ts';
import { GOAL_TOOL, TAPE_TOOL, THINGS_TOOL, WALL_TOOL } from './laying.tsx';
import { PEN_TOOL } from './pen.tsx';
import { FLOORS_TOOL, ROBOT_TOOL } from './ready.tsx';

const FROM_THE_SIDE = [...MAKE_TOOLS, ...JOIN_TOOLS];
const IN_BOTH = ['draw', 'shapes', 'paint', 'stickers', 'photo', 'pin', 'glue'];

/** Each view has as many as the other. */
export const TOOLS: Readonly<Record<View, readonly BuildTool[]>> = {
  side: FROM_THE_SIDE,
  top: [
    ROBOT_TOOL,
    ...FROM_THE_SIDE.filter(({ id }) => IN_BOTH.includes(id)),
    FLOORS_TOOL,
    TAPE_TOOL,
    WALL_TOOL,
    THINGS_TOOL,
    GOAL_TOOL,
    PEN_TOOL,
  ],
};
