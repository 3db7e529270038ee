/// <reference types="vite/types/importMeta.d.ts" />
import { Op } from '../compiler/opcodes.ts';
import type { Output } from '../cricket/events.ts';
import type { DeviceKind, PortOrBoard } from '../language/kit.ts';
import { partOf } from '../parts/index.ts';

export type DeviceOutput = Extract<Output, { state: string }>;
type ReportReader = (port: PortOrBoard, low: number, high: number) => DeviceOutput | undefined;

/** Found by their file name. If the registry imported them, the page would have to load them at its start. */
const READERS = import.meta.glob<ReportReader>('../parts/*/report.ts', { eager: true, import: 'readReport' });

/** The machine's own instructions that are no use without a part. */
export const PART_OF_INSTRUCTION: Readonly<Record<number, DeviceKind>> = {
  [Op.picture]: 'screen',
  [Op.message]: 'screen',
};

/** A kind's fixed number, from 1 to 64, in the firmware, in what it saves and on the line. An empty port is 0. */
export function numberOfPart(kind: DeviceKind | null): number {
  return kind ? partOf(kind).number : 0;
}

/** What the two bytes that a board reports of a part mean. A sensor reports none. */
export function readPartReport(
  kind: DeviceKind,
  port: PortOrBoard,
  low: number,
  high: number,
): DeviceOutput | undefined {
  return READERS[`../parts/${kind}/report.ts`]?.(port, low, high);
}
