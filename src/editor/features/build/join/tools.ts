import type { BuildTool } from '../state/tool.ts';
import { BeltIcon, GearIcon, GlueIcon, PinIcon, SlideIcon, SpringIcon, StringIcon } from './icons.tsx';
import { joiningTool } from './joining-tool.tsx';
import { MACHINES_TOOL } from './machines-tool.tsx';
import { planGear } from './rules/gears.ts';
import { planGlue } from './rules/glue.ts';
import { planPin } from './rules/pin.ts';
import { planSlide } from './rules/slide.ts';
import { tieRule } from './rules/ties.ts';
import { planBelt } from './rules/wheels.ts';

export const JOIN_TOOLS: readonly BuildTool[] = [
  MACHINES_TOOL,
  joiningTool('pin', PinIcon, planPin),
  joiningTool('glue', GlueIcon, planGlue),
  joiningTool('gear', GearIcon, planGear),
  joiningTool('belt', BeltIcon, planBelt),
  joiningTool('string', StringIcon, tieRule('string')),
  joiningTool('spring', SpringIcon, tieRule('spring')),
  joiningTool('slide', SlideIcon, planSlide),
];
