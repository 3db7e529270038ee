import { type Behaviours, type Caller, type Part, type Socket, toEach } from '../shared/part.ts';
import type { Word } from '../shared/word.ts';
import { ANGLES, RESTING_ANGLE, Servo, type ServoOutput } from './servo.ts';

const WORDS = [
  {
    name: 'setservo',
    category: 'action',
    inputs: [{ role: 'angle', range: ANGLES, default: RESTING_ANGLE }],
    device: 'servo',
    opcode: 0x48,
    isSteady: true,
    example: 'repeat 3 [setservo 30 wait 5 setservo 150 wait 5]',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Servo>> = {
  setservo: toEach<Servo>('servo', (device, angle) => device.set(angle)),
};

export const servo = {
  kind: 'servo',
  number: 9,
  since: 2,
  onMicrobit: 'ring',
  words: WORDS,
  behaviours: BEHAVIOURS,
  create: (socket: Socket<ServoOutput>): Servo => new Servo(socket),
} as const satisfies Part;
