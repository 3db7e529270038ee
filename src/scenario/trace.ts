import type { Output, Timed } from '../cricket/events.ts';
import { describeFollowed, type InventionOutput } from './invention-trace.ts';
import { LINE_TYPES } from './line-types.ts';

/** With several Crickets in the room, each event says whose it is. */
export type TraceEvent = Timed<Output | InventionOutput> & { readonly cricket?: string };

export function formatTime(ms: number): string {
  return `${Math.floor(ms / 1000)}.${String(ms % 1000).padStart(3, '0')}`;
}

/** A trace line without its time. */
export function describeOutput(event: Output | InventionOutput): string {
  if (event.type === 'piece') return describeFollowed(event);
  const details = LINE_TYPES.get(event.type)?.write?.(event as never);
  const device = 'port' in event ? `${event.type} ${event.port}` : event.type;
  return details ? `${device} ${details}` : device;
}

export function traceLine(event: TraceEvent): string {
  const whose = event.cricket === undefined ? '' : `${event.cricket}: `;
  return `${formatTime(event.time)} ${whose}${describeOutput(event)}`;
}

/** Its time is in seconds, like every time that a user sees. */
export function jsonLine({ time, cricket, ...output }: TraceEvent): string {
  return JSON.stringify({ time: time / 1000, cricket, ...output });
}
