import type { Hardware } from '../profile.ts';

/** Apart from the profile, so that it can be had without the firmware's hex. */
export const UNO_HARDWARE: Hardware = {
  id: 1,
  name: 'Arduino Uno R3 or classic Nano',
  limits: { programBytes: 768, arenaBytes: 832, cells: 64, poolWords: 176, whenStacks: 8, whenBytes: 38 },
  parts: [
    'light',
    'display',
    'motor',
    'soundbox',
    'touch',
    'lightsensor',
    'soundsensor',
    'resistance',
    'servo',
    'distance',
  ],
  missingWords: ['buttona?', 'buttonb?'],
  portPins: { a: ['A0', 'D4'], b: ['A1', 'D5'], c: ['A2', 'D6'], d: ['A3', 'D7'] },
  extraPins: {
    infraredLight: 'D13',
    secondLight: 'D11',
    firstLight: 'D10',
    beeper: 'D9',
    button: 'D8',
    sender: 'D3',
    receiver: 'D2',
  },
  // Arduino's two, then the makers of the USB chips on Nanos and copies: WCH, FTDI and Silicon Labs.
  usbVendorIds: [0x2341, 0x2a03, 0x1a86, 0x0403, 0x10c4],
};
