import { type Caller, OutputDevice } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';
import { lengthOf, type Recorded } from './recorded.ts';
import { soundTime } from './sounds.ts';

export type SoundBoxOutput =
  | {
      readonly type: 'note';
      readonly port: PortOrBoard;
      readonly pitch: number;
      readonly ms: number;
      readonly instrument: number;
      readonly volume: number;
    }
  | { readonly type: 'sound'; readonly port: PortOrBoard; readonly sound: number; readonly volume: number }
  | {
      readonly type: 'recording';
      readonly port: PortOrBoard;
      readonly recording: Recorded;
      readonly ms: number;
      readonly volume: number;
    };

/** The port makes no difference to a sound that no stack plays: a preview, or a piece that is hit. */
export function outputOfSound(
  sound: number | Recorded,
  volume: number,
  port: PortOrBoard = 'a',
): SoundBoxOutput {
  return typeof sound === 'number'
    ? { type: 'sound', port, sound, volume }
    : { type: 'recording', port, recording: sound, ms: lengthOf(sound), volume };
}

/** It keeps no settings: instrument, tempo and volume belong to the Cricket. */
export class SoundBox extends OutputDevice<SoundBoxOutput> {
  readonly kind = 'soundbox';

  playNote(pitch: number, ms: number, instrument: number, volume: number): void {
    this.socket.emit({ type: 'note', port: this.port, pitch, ms, instrument, volume });
  }

  playSound(sound: number | Recorded, volume: number): void {
    this.socket.emit(outputOfSound(sound, volume, this.port));
  }
}

/** A stack that makes sounds. */
export interface Player extends Caller<SoundBox, 'setvolume'> {
  readonly host: { readonly hardware: { instrument: number; volume: number } };
  chirp(): void;
  soundFor(ms: number): void;
}

export function audibleBoxes(stack: Player): readonly SoundBox[] {
  const boxes = stack.devices('soundbox');
  if (boxes.length > 0 && stack.host.hardware.volume === 0)
    stack.notice({ type: 'silent-trap', setting: 'setvolume' });
  return boxes;
}

export function startSound(stack: Player, sound: number): void {
  for (const box of audibleBoxes(stack)) box.playSound(sound, stack.host.hardware.volume);
  stack.soundFor(soundTime(sound));
}

export function playRecording(stack: Player, recording: Recorded): void {
  if (!recording.key) return;
  for (const box of audibleBoxes(stack)) box.playSound(recording, stack.host.hardware.volume);
  stack.soundFor(lengthOf(recording));
  stack.wait(lengthOf(recording));
}
