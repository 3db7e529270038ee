import type { Stimulus } from '../../../src/cricket/cricket.ts';
import { PORTS, type Ports } from '../../../src/language/kit.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import { type Board, ohmsFor } from './board.ts';

type Reading = Extract<Stimulus, { type: 'sensor' }>;
/** Has something done so many milliseconds before the one that is to see it. */
export type Ahead = (ms: number, action: () => void) => void;

/** How long before a millisecond each sensor's measuring begins. The slow ones end theirs only every 20 ms. */
const LEADS = { lightsensor: 10.5, soundsensor: 19.97, thermometer: 5, tiltsensor: 5, resistance: 0.97 };
const SWITCH_LEAD = 0.2;
export const LONGEST_LEAD = 45;
let serial = 0;

/** As another board would send it. */
export function beamPacket(value: number, msLeft: number, group = 0): Uint8Array {
  return Uint8Array.of(10, 1, group, 0x4b, 1, 2, 3, 4, serial++, value, msLeft);
}

function change(board: Board, ports: Ports, { sensor, port, sense, reading }: Reading): void {
  if (sensor === 'lightsensor') board.brightness = reading;
  else if (sensor === 'soundsensor') board.loudness = reading;
  else if (sensor === 'thermometer') board.celsius = reading;
  else if (sensor === 'tiltsensor') board.accelerometer[sense ? 'tip' : 'tilt'] = reading;
  else if (sensor === 'buttons') board.buttons[sense ?? 0] = reading > 0;
  PORTS.forEach((each, place) => {
    if (ports[each] === sensor && (port ?? each) === each)
      board.ohms[place] = sensor === 'resistance' ? ohmsFor(reading) : reading ? 0 : Infinity;
  });
}

/** Does to the board, in good time, what a script's input stands for. */
export function play(board: Board, ports: Ports, stimulus: Stimulus, ahead: Ahead): void {
  if (stimulus.type === 'infrared') {
    ahead(9.5, () => board.air.send(0, beamPacket(stimulus.value, 10), board.clock.cycle));
  } else if (stimulus.type === 'sensor' && stimulus.sensor === 'tiltsensor' && stimulus.sense === 2) {
    for (const [place, jolt] of [2, 0, -2, 0, 2, 0].entries())
      ahead(LONGEST_LEAD - 10 * place, () => (board.accelerometer.jolt = jolt));
  } else if (stimulus.type === 'sensor') {
    ahead(LEADS[stimulus.sensor] ?? SWITCH_LEAD, () => change(board, ports, stimulus));
  }
}

/** For `play`, to be seen in the millisecond that begins at this cycle. */
export const aheadOf =
  ({ clock }: Board, cycle: number): Ahead =>
  (ms, action) =>
    void clock.at(Math.max(clock.cycle, Math.round(cycle - ms * CYCLES_PER_MS)), action);
