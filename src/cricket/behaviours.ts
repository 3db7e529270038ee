import { MAX_DATA_POINTS } from '../language/limits.ts';
import type { CoreWords, PrimitiveName } from '../language/words/index.ts';
import { PARTS } from '../parts/index.ts';
import type { Behaviour, Behaviours } from '../parts/shared/part.ts';
import { playNote } from './sound.ts';
import type { Stack } from './stack.ts';
import { BEAM_TIME, noteTime, TICK, timerAt } from './timing.ts';

export function collect(stack: Stack, value: number, column?: string): void {
  const { hardware } = stack.host;
  if (hardware.dataPoints >= MAX_DATA_POINTS) {
    stack.notice({ type: 'trouble', trouble: { code: 'data-full' } });
    return;
  }
  hardware.dataPoints++;
  hardware.emit(column === undefined ? { type: 'collect', value } : { type: 'collect', column, value });
}

const CORE_BEHAVIOURS: Behaviours<CoreWords, Stack> = {
  chirp: (stack) => stack.chirp(),
  note(stack, pitch, ticks) {
    if (ticks <= 0) return;
    const { ms, left } = noteTime(ticks, stack.host.hardware.tempo, stack.leftFromNote);
    stack.leftFromNote = left;
    playNote(stack, pitch, ms);
  },
  settempo({ host }, tempo) {
    host.hardware.tempo = tempo;
  },

  beamir(stack, value) {
    stack.host.hardware.emit({ type: 'beam', value });
    stack.wait(BEAM_TIME);
  },
  setchannel({ host }, channel) {
    host.hardware.channel = channel;
  },
  ir({ host: { hardware } }) {
    hardware.hasNewInfrared = false;
    return hardware.infrared;
  },
  'newir?': ({ host }) => host.hardware.hasNewInfrared,

  wait: (stack, ticks) => stack.wait(ticks * TICK),
  timer: ({ host: { hardware } }) => timerAt(hardware.clock.now, hardware.timerStart),
  resettimer({ host: { hardware } }) {
    hardware.timerStart = hardware.clock.now;
  },

  collect: (stack, value) => collect(stack, value),
  erasedata({ host: { hardware } }) {
    hardware.dataPoints = 0;
    hardware.emit({ type: 'erasedata' });
  },

  print: ({ host }, value) => host.hardware.emit({ type: 'print', value }),
  stopall: ({ host }) => host.stopAll(),
  random: ({ host }, first, second) => host.hardware.random.between(first, second),
  not: (_stack, value) => value === 0,
  abs: (_stack, value) => Math.abs(value),
  min: (_stack, first, second) => Math.min(first, second),
  max: (_stack, first, second) => Math.max(first, second),
};

const TABLES: readonly Readonly<Record<string, Behaviour<Stack>>>[] = [
  CORE_BEHAVIOURS,
  ...PARTS.map(({ behaviours }) => behaviours),
];
export const BEHAVIOURS: Readonly<Record<PrimitiveName, Behaviour<Stack>>> = Object.assign({}, ...TABLES);
