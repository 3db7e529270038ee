import type { BuildTool } from '../state/tool.ts';

export const JOIN_TOOLS: readonly BuildTool[] = [];
