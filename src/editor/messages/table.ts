import type { DeviceKind, Port } from '../../language/kit.ts';

const devices: Record<DeviceKind, string> = {
  light: 'Light',
  display: 'Display',
  motor: 'Motor',
  soundbox: 'Sound Box',
  touch: 'Touch sensor',
  lightsensor: 'Light sensor',
  soundsensor: 'Sound sensor',
  resistance: 'Resistance sensor',
};

/** For where room is tight. */
const shortNames: Record<DeviceKind, string> = { ...devices, resistance: 'Resistance' };

const the = (kind: DeviceKind): string =>
  `the ${kind === 'soundbox' ? devices[kind] : devices[kind].toLowerCase()}`;

export const table = {
  title: 'Table',
  devices: shortNames,
  deviceInPort: (kind: DeviceKind, port: Port): string => `${devices[kind]} in port ${port}`,
  caption: (kind: DeviceKind, state: string): string => `${shortNames[kind]} · ${state}`,
  announcement: (subject: string, state: string): string => `${subject}: ${state}.`,
  dismiss: 'OK',

  cricket: {
    button: 'Cricket button',
    powerSwitch: 'Power switch',
    off: 'Switched off',
    ready: 'Ready',
    running: (stacks: number): string => (stacks === 1 ? 'Running' : 'Running two stacks'),
    warnsOfBatteries: 'Batteries low',
    beeping: (sound: string): string => `Beeper · ${sound}`,
    sending: (value: number): string => `Beaming ${value}`,
    received: (value: number): string => `Received ${value}`,
    buttonWhileOff: 'The Cricket is switched off. Slide its power switch first.',
    buttonWithoutProgram: 'The Cricket has no program yet. Click a stack with the Magic Wand to give it one.',
  },
  beamer: { name: 'Beamer', sending: 'Sending' },
  batteries: {
    tryLow: 'Try low batteries',
    full: 'Batteries',
    low: 'Low',
    howToSee: 'These batteries are nearly flat. Switch the Cricket off and on, and watch its orange light.',
  },

  parts: {
    tray: 'Parts tray',
    dropToTakeOut: 'Drop it here to put it away',
    plugIn: (kind: DeviceKind): string => `Plug in ${the(kind)}`,
    whichPort: (kind: DeviceKind): string => `Where does ${the(kind)} go?`,
    addPart: 'Add a part',
    addPartTo: (port: Port): string => `Add a part to port ${port}`,
    port: (port: Port): string => `Port ${port}`,
    free: 'free',
    insteadOf: (kind: DeviceKind): string => `instead of ${the(kind)}`,
    swapWith: (kind: DeviceKind): string => `swap with ${the(kind)}`,
    change: (kind: DeviceKind, port: Port): string => `Change ${the(kind)} in port ${port}`,
    dressAs: 'Dress it up',
    moveTo: 'Move it',
    takeOut: 'Take it out',
    holds: (kind: DeviceKind | null): string => (kind ? `${the(kind)} is plugged in` : 'empty'),
  },
  costumes: {
    plain: 'Plain',
    lantern: 'Lantern',
    candle: 'Candle',
    cake: 'Cake',
    firefly: 'Firefly',
    cat: 'Cat',
    pinwheel: 'Pinwheel',
    wheel: 'Wheel',
    dancer: 'Dancer',
  },

  colors: {
    pink: 'pink',
    magenta: 'magenta',
    red: 'red',
    orange: 'orange',
    yellow: 'yellow',
    green: 'green',
    aqua: 'aqua',
    cyan: 'cyan',
    lightBlue: 'light blue',
    blue: 'blue',
    violet: 'violet',
  },
  light: { off: 'off', on: (color: string, power: number): string => `${color} ${power}` },
  display: { blank: 'blank' },
  motor: {
    thisway: (power: number): string => `this way ${power}`,
    thatway: (power: number): string => `that way ${power}`,
    off: 'off',
    brake: 'brake',
    coast: 'coast',
  },
  sound: {
    quiet: 'quiet',
    chirp: 'chirp',
    note: (pitch: number): string => `note ${pitch}`,
    instrumentNote: (instrument: string, pitch: number): string => `${instrument} ${pitch}`,
  },

  touch: {
    press: 'Press the touch sensor',
    keepDown: 'Keep down',
    pressed: 'pressed',
    released: 'up',
  },
  lightSensor: { slider: 'Brightness', cover: 'Cover the light sensor with a hand' },
  soundSensor: { slider: 'Loudness', clap: 'Clap' },
  resistance: {
    slider: 'Resistance',
    choose: 'Put something between the clips',
    things: { nothing: 'Nothing', foil: 'Foil', banana: 'Banana', dough: 'Play-dough' },
  },
  microphone: {
    use: 'Use the microphone',
    started: 'The sound sensor is listening through your microphone. Nothing is recorded or sent.',
    refused: 'This page is not allowed to use the microphone. You can still clap here or use the slider.',
    missing: 'No microphone was found. You can still clap here or use the slider.',
    failed: 'The microphone is not working. Another app may be using it. The slider still works.',
  },
  camera: {
    use: 'Use the camera',
    started: 'Cover your camera to make it dark. Nothing is recorded or sent.',
    refused: 'This page is not allowed to use the camera. You can still use the hand or the slider.',
    missing: 'No camera was found. You can still use the hand or the slider.',
    failed: 'The camera is not working. Another app may be using it. The slider still works.',
  },
  board: {
    title: 'Real board',
    connectedTitle: 'Real board, connected',
    state: (isAnswering: boolean, stacks: number): string => {
      if (!isAnswering) return 'Real board · Not answering';
      return ['Real board · Ready', 'Real board · Running'][stacks] ?? 'Real board · Two stacks';
    },
    saving: { 'nothing-sent': 'Real board', saving: 'Saving…', saved: 'Saved on the board' },
    sensor: 'Use the real one',
    button: 'This is a picture of your real board now. Press the real button, which goes on pin D8.',
    powerSwitch: 'This is a picture of your real board now. To switch it off, unplug it.',
  },
};
