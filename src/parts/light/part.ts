import { type Behaviours, type Caller, type Part, type Socket, toEach } from '../shared/part.ts';
import { PERCENT, type Word } from '../shared/word.ts';
import { Light, type LightOutput } from './light.ts';

const WORDS = [
  {
    name: 'setlightcolor',
    category: 'light',
    inputs: [{ role: 'color', range: PERCENT, default: 0 }],
    device: 'light',
    opcode: 0x30,
    isSteady: true,
    example: 'setlightcolor 20 wait 10 setlightcolor 90',
  },
  {
    name: 'setlightpower',
    category: 'light',
    inputs: [{ role: 'power', range: PERCENT, default: 100 }],
    device: 'light',
    opcode: 0x31,
    isSteady: true,
    example: 'setlightpower 20 wait 10 setlightpower 100',
  },
  {
    name: 'lightoff',
    category: 'light',
    device: 'light',
    opcode: 0x32,
    isSteady: true,
    example: 'setlightcolor 40 wait 10 lightoff',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Light, 'setlightpower'>> = {
  setlightcolor(stack, color) {
    for (const light of stack.devices('light')) {
      light.setColor(color);
      if (light.hasNoPower) stack.notice({ type: 'silent-trap', setting: 'setlightpower', port: light.port });
    }
  },
  setlightpower: toEach<Light>('light', (device, power) => device.setPower(power)),
  lightoff: toEach<Light>('light', (device) => device.turnOff()),
};

export const light = {
  kind: 'light',
  number: 1,
  onMicrobit: 'ring',
  words: WORDS,
  behaviours: BEHAVIOURS,
  silentSetting: 'setlightpower',
  create: (socket: Socket<LightOutput>): Light => new Light(socket),
} as const satisfies Part;
