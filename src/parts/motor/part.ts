import { type Behaviours, type Caller, type Part, type Socket, toEach } from '../shared/part.ts';
import { PERCENT, type Word } from '../shared/word.ts';
import { Motor, type MotorOutput } from './motor.ts';

const WORDS = [
  {
    name: 'motoron',
    category: 'action',
    device: 'motor',
    opcode: 0x40,
    isSteady: true,
    example: 'motoron wait 15 motoroff',
  },
  {
    name: 'motoroff',
    category: 'action',
    device: 'motor',
    opcode: 0x41,
    isSteady: true,
    example: 'motoron wait 15 motoroff',
  },
  {
    name: 'motoronfor',
    category: 'action',
    inputs: [{ role: 'ticks', default: 10 }],
    device: 'motor',
    standsFor: ['motoron', 'wait', 'motoroff'],
    example: 'motoronfor 15',
  },
  {
    name: 'reverse',
    category: 'action',
    device: 'motor',
    opcode: 0x42,
    example: 'repeat 4 [motoronfor 5 reverse]',
  },
  {
    name: 'thisway',
    category: 'action',
    device: 'motor',
    opcode: 0x43,
    isSteady: true,
    example: 'thisway motoronfor 10',
  },
  {
    name: 'thatway',
    category: 'action',
    device: 'motor',
    opcode: 0x44,
    isSteady: true,
    example: 'thatway motoronfor 10',
  },
  {
    name: 'setpower',
    category: 'action',
    inputs: [{ role: 'power', range: PERCENT, default: 100 }],
    device: 'motor',
    opcode: 0x45,
    isSteady: true,
    example: 'setpower 30 motoronfor 10 setpower 100 motoronfor 10',
  },
  {
    name: 'brake',
    category: 'more',
    device: 'motor',
    opcode: 0x46,
    isSteady: true,
    example: 'motoron wait 10 brake',
  },
  {
    name: 'coast',
    category: 'more',
    device: 'motor',
    opcode: 0x47,
    isSteady: true,
    example: 'motoron wait 10 coast',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Motor, 'setpower'>> = {
  motoron(stack) {
    for (const motor of stack.devices('motor')) {
      motor.start();
      if (motor.hasNoPower) stack.notice({ type: 'silent-trap', setting: 'setpower', port: motor.port });
    }
  },
  motoroff: toEach<Motor>('motor', (motor) => motor.stop('off')),
  brake: toEach<Motor>('motor', (motor) => motor.stop('brake')),
  coast: toEach<Motor>('motor', (motor) => motor.stop('coast')),
  thisway: toEach<Motor>('motor', (motor) => motor.point('thisway')),
  thatway: toEach<Motor>('motor', (motor) => motor.point('thatway')),
  reverse: toEach<Motor>('motor', (motor) => motor.reverse()),
  setpower: toEach<Motor>('motor', (motor, power) => motor.setPower(power)),
};

export const motor = {
  kind: 'motor',
  number: 3,
  onMicrobit: 'ring',
  words: WORDS,
  behaviours: BEHAVIOURS,
  silentSetting: 'setpower',
  create: (socket: Socket<MotorOutput>): Motor => new Motor(socket),
} as const satisfies Part;
