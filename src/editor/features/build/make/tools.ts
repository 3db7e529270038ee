import type { BuildTool } from '../state/tool.ts';
import { DRAW } from './draw.tsx';
import { HOLES } from './holes.tsx';
import { PAINT } from './paint.tsx';
import { PHOTO } from './photo.tsx';
import { SHAPES } from './shapes.tsx';
import { STICKING } from './sticking.tsx';

export const MAKE_TOOLS: readonly BuildTool[] = [DRAW, SHAPES, PAINT, HOLES, STICKING, PHOTO];
