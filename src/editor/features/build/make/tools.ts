import type { BuildTool } from '../state/tool.ts';

export const MAKE_TOOLS: readonly BuildTool[] = [];
