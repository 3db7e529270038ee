import type { Behaviours, Part, Socket } from '../shared/part.ts';
import { PERCENT, type Word } from '../shared/word.ts';
import { type Player, SoundBox, type SoundBoxOutput, startSound } from './sound-box.ts';
import { soundTime, wrapSound } from './sounds.ts';

const WORDS = [
  {
    name: 'playsound',
    category: 'sound',
    inputs: [{ role: 'sound', range: PERCENT, default: 24 }],
    device: 'soundbox',
    opcode: 0x3a,
    example: 'playsound 20 playsound 24',
  },
  {
    name: 'setinstrument',
    category: 'sound',
    inputs: [{ role: 'instrument', range: PERCENT, default: 1 }],
    wants: 'soundbox',
    opcode: 0x3b,
    example: 'setinstrument 2 note 57 8',
  },
  {
    name: 'setvolume',
    category: 'sound',
    inputs: [{ role: 'volume', range: PERCENT, default: 80 }],
    wants: 'soundbox',
    opcode: 0x3d,
    example: 'setvolume 30 note 50 5 setvolume 80 note 50 5',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Player> = {
  playsound(stack, sound) {
    if (sound === 0) return stack.chirp();
    startSound(stack, wrapSound(sound));
    stack.wait(soundTime(wrapSound(sound)));
  },
  setinstrument({ host }, instrument) {
    host.hardware.instrument = wrapSound(instrument);
  },
  setvolume({ host }, volume) {
    host.hardware.volume = volume;
  },
};

export const soundbox = {
  kind: 'soundbox',
  number: 4,
  onMicrobit: 'built-in',
  words: WORDS,
  behaviours: BEHAVIOURS,
  silentSetting: 'setvolume',
  create: (socket: Socket<SoundBoxOutput>): SoundBox => new SoundBox(socket),
} as const satisfies Part;
