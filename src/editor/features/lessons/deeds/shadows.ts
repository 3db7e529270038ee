import type { TraceEvent } from '../../../../scenario/trace.ts';
import type { Shortfall, Stage } from './stage.ts';

/** The least reading that counts as light. */
const GLIMMER = 5;
/** In milliseconds. A sound this early only says that the program has begun. */
const GREETING = 1000;

function isNoise(event: TraceEvent): boolean {
  return ['chirp', 'note', 'sound'].includes(event.type) && !('volume' in event && event.volume === 0);
}

/** Shadows keep crossing a light sensor, and the Cricket makes a sound for them and not for the light. */
export function shadowsSound(stage: Stage): Shortfall | undefined {
  const shadows: number[] = [];
  let [lastNoise, before, lit, bright, dark] = [-1, 0, 0, 0, 100];
  for (const { time, events, partsOf } of stage.frames()) {
    const reading = partsOf('lightsensor')[0]?.reading;
    if (reading === undefined) return { what: 'no-light-sensor' };
    if (events.some(isNoise)) lastNoise = time;
    // A lamp that is dimmed casts no shadow.
    if (reading < before && events.some(({ type }) => type === 'light')) lit = reading;
    if (lit >= GLIMMER && reading <= lit / 2) {
      shadows.push(time);
      lit = 0;
    } else if (reading > before) lit = Math.max(lit, reading);
    if (shadows.length > 0) dark = Math.min(dark, reading);
    bright = Math.max(bright, reading);
    before = reading;
  }

  if (bright < GLIMMER) return { what: 'unlit' };
  const [first, second] = shadows;
  if (first === undefined || second === undefined) return { what: first ? 'one-shadow' : 'no-shadow' };
  if (lastNoise < first) return { what: 'silent', values: { bright, dark } };
  // The last shadow may have come too late for its sound, and a tune may outlast several.
  if (lastNoise < Math.min(stage.duration * 0.75, shadows.at(-2) ?? 0)) return { what: 'fell-silent' };
  for (const { time, events } of stage.frames(`brightness ${bright}`))
    if (time > GREETING && events.some(isNoise)) return { what: 'noisy', values: { bright } };
  return undefined;
}
