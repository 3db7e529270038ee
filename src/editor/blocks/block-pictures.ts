// The picture on each block, as one stroked path in a square 20 wide. Neighbours in the palette differ in outline, not in a detail.
import type { WordName } from '../../language/words/index.ts';
import type { DeclarationShape, Shape, UseShape } from './shape.ts';

function ring(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

function dot(x: number, y: number): string {
  return ring(x, y, 0.6);
}

const ROUND = ring(10, 10, 8.5);
const SQUARE = 'M4 2h12l2 2v12l-2 2H4l-2-2V4z';
const STOP = 'M4 4h12v12H4z';
const INTO_BOX = 'M3 10v8h14v-8M10 1v12M6.5 9.500l3.5 3.5 3.5-3.5';
const FULL_BOX = 'M3 7v11h14V7M1.5 3h17v4h-17zM8 11h4';
const CELLS = 'M1 11h18v7H1zM7 11v7M13 11v7';
const GRAPH = 'M2 2v16h16M6 13l3-5 4 3 4-7';
const STACK = 'M2 3h12v4.500H2zM2 7.500h16V12H2zM2 12h9v4.500H2z';
const PADLOCK = 'M4 9h12v9H4zM6.5 9V6a3.5 3.5 0 0 1 7 0v3';
const ZIGZAG = 'M1 10h2.500l2-5 3 10 3-10 3 10 2-5H19';

const WORDS: Readonly<Record<WordName, string>> = {
  setlightcolor: 'M1 15a9 9 0 0 1 18 0M4.5 15a5.5 5.5 0 0 1 11 0M8 15a2 2 0 0 1 4 0',
  setlightpower:
    'M8 15c0-2-1.5-2-1.5-4.500a3.5 3.5 0 0 1 7 0c0 2.5-1.5 2.5-1.5 4.500zM8.5 18h3M10 1v2.500M3 4l2 2M17 4l-2 2M1 11h2M17 11h2',
  lightoff: 'M7 14c0-2-2.5-3-2.5-6.500a5.5 5.5 0 0 1 11 0c0 3.5-2.5 4.5-2.5 6.500zM8 17.500h4M2 18L18 2',
  display: 'M1 3h18v14H1zM5.5 6.500v7M10 6.500h5V10h-5v3.500h5',
  shownumber: 'M8 2L6 18M14 2l-2 16M3 7h15M2 13h15',
  plot: `${SQUARE}${ring(10, 10, 2.5)}${ring(10, 10, 1)}`,
  unplot: `${SQUARE}M7 7l6 6M13 7l-6 6`,
  clearscreen: 'M18 2l-7 7M9 7l4 4-3 7c-4-1-7-4-8-8zM6 15l2-2',

  chirp: `M1 17l5-5V7a4 4 0 0 1 8-.500L18 8l-4 1.500c0 6-6 8.5-13 7.500z${dot(10.5, 7)}`,
  note: `${ring(7, 15, 3)}M10 15V2c1 3 6 3 5 8`,
  playsound: 'M2 7h3l5-4v14l-5-4H2zM13.5 7.500a4 4 0 0 1 0 5M16 4.500a8 8 0 0 1 0 11',
  setinstrument: 'M1 3h18v14H1zM7 3v14M13 3v14M6 3v7h2V3M12 3v7h2V3',
  settempo: 'M8 2h4l5 16H3zM10 14l8-9M4.5 14h11',
  setvolume: 'M3 17v-2M7.7 17v-6M12.3 17V7M17 17V3',

  motoron: `${ROUND}M8 6.500v7l5.5-3.500z`,
  motoronfor: `M2 2v12l4-2.500M2 2l8 5${ring(13.5, 13.5, 5.5)}M13.5 10.500v3H16`,
  motoroff: STOP,
  reverse: 'M2 6h16M14 2l4 4-4 4M18 14H2M6 10l-4 4 4 4',
  thisway: 'M2 17v-3a7 7 0 0 1 7-7h9M13 2l5 5-5 5',
  thatway: 'M18 17v-3a7 7 0 0 0-7-7H2M7 2L2 7l5 5',
  setpower: 'M12 1L3 12h6l-1 7 9-11h-6z',
  brake: 'M1 10h12M9 6l4 4-4 4M17 2v16',
  coast: 'M1 10h6M10.5 10h3M17.5 10h.500M1 5h8M1 15h8',
  setservo: 'M1 16a9 9 0 0 1 18 0zM10 16l7-13',

  'touch?': 'M7 12V3a1.75 1.75 0 0 1 3.5 0v5.500L17 10v4l-1.5 4.500H8L3 12l1.5-1.500L7 13',
  'dark?': 'M8 2a8.2 8.2 0 1 0 10 10A7.5 7.5 0 0 1 8 2z',
  brightness: `${ring(10, 10, 3.5)}M10 1v2M10 17v2M1 10h2M17 10h2M3.5 3.500L5 5M15 15l1.5 1.500M3.5 16.500L5 15M15 5l1.5-1.5`,
  'loud?': 'M10 1l2 5 5-3-2 5 4 3-5 1 1 6-5-4-5 4 1-6-5-2 5-2-2-5 4 2z',
  loudness: 'M7 4.500a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM3.5 9.500a6.5 6.5 0 0 0 13 0M10 16v3',
  'connected?': 'M7 6H5a4 4 0 0 0 0 8h2M13 6h2a4 4 0 0 1 0 8h-2M6 10h8',
  resistance: ZIGZAG,
  resistancerange: ZIGZAG,
  distance: 'M1.5 4v12M18.5 4v12M5 10h10M7.5 7.500L5 10l2.5 2.500M12.5 7.500L15 10l-2.5 2.5',
  temperature: 'M7 11V3.500a2 2 0 0 1 4 0V11a4 4 0 1 1-4 0zM14.5 4H17M14.5 8H17',
  tilt: 'M1 6l18 7M10 10l-4 8h8z',
  tip: 'M7 11h6l5 7H2zM10 7V1M7 4l3-3 3 3',
  'shake?': 'M8 3l6 1.500L12 17l-6-1.500zM3 6l-2 3 2 2-2 3M19 6l-2 3 2 2-2 3',
  'buttona?': `${ROUND}M6.5 13.500L10 5.500l3.5 8M8 11.500h4`,
  'buttonb?': `${SQUARE}M7.5 5.500v9H11a2.25 2.25 0 0 0 0-4.500H8h2.500a2.25 2.25 0 0 0 0-4.500z`,
  beamir: `${dot(3, 10)}M7 6.500a5 5 0 0 1 0 7M11 4a9 9 0 0 1 0 12M15 2a13 13 0 0 1 0 16`,
  ir: 'M1.5 4h17v12h-17zM2 5l8 6 8-6',
  'newir?': 'M2.5 15c2-2 2-4 2-7a5.5 5.5 0 0 1 11 0c0 3 0 5 2 7zM8.5 18.500h3',
  setchannel: 'M2 7h16v11H2zM6 2l4 5 4-5',
  timer: `${ring(10, 11.5, 7)}M10 11.500l3-3M7.5 1.500h5M10 1.500v3`,
  resettimer: 'M2.5 12A8 8 0 1 0 4 5L2 7M2 2v5h5M10.5 6v4.500l3 2',

  wait: 'M4 2h12M4 18h12M5.5 2c0 6 4.5 5 4.5 8s-4.5 2-4.5 8M14.5 2c0 6-4.5 5-4.5 8s4.5 2 4.5 8',
  waituntil: `M5.5 1h9v18h-9z${dot(10, 5.3)}${dot(10, 10)}${dot(10, 14.7)}`,
  when: `M1 10c4-8 14-8 18 0c-4 8-14 8-18 0z${ring(10, 10, 2.5)}`,
  forever: 'M10 10C7 4 1 5 1 10s6 6 9 0s9-5 9 0s-6 6-9 0',
  repeat: 'M3 9V8a3 3 0 0 1 3-3h11M14 2l3 3-3 3M17 11v1a3 3 0 0 1-3 3H3M6 12l-3 3 3 3',
  while: 'M17.5 12A8 8 0 1 1 16 5l2 2M18 2v5h-5M6.5 10.500L9 13l3.5-4',
  if: 'M6 1v17M2.5 14.500L6 18l3.5-3.500M6 7h12M15 4l3 3-3 3',
  ifelse: 'M10 1v7l-7 8M10 8l7 8M2.5 11.500v5h5M17.5 11.500v5h-5',
  stopstack: STOP,
  stopall: 'M6.5 1.500h7l5 5v7l-5 5h-7l-5-5v-7zM6 10h8',
  launch: `M10 1c4 3 4 8 3 13H7C6 9 6 4 10 1zM6.5 10L3 15l4-1M13.5 10l3.5 5-4-1M10 17v2${dot(10, 7.5)}`,
  spacer: 'M2 2h16M2 18h16M10 5.500v9M7.5 8L10 5.5 12.5 8M7.5 12l2.5 2.5 2.5-2.5',
  output: 'M9 3H2v14h7M7 10h12M15 6l4 4-4 4',
  make: INTO_BOX,
  aget: `${CELLS}M10 8V1M7 4l3-3 3 3`,
  aset: `${CELLS}M10 1v7M7 5l3 3 3-3`,

  random: `${SQUARE}${dot(6.3, 6.3)}${dot(10, 10)}${dot(13.7, 13.7)}`,
  not: `${ROUND}M4 4l12 12`,
  true: 'M2 11l5 5L18 4',
  false: 'M4 4l12 12M16 4L4 16',
  abs: 'M3 2v16M17 2v16M7 10h6M10 7v6',
  min: 'M3 18V2h4v16zM12 18v-4h4v4zM14 3v7M11.5 7.500L14 10l2.5-2.5',
  max: 'M13 18V2h4v16zM3 18v-4h4v4zM2 6h7M6.5 3.500L9 6 6.5 8.5',
  print: 'M2 3h16v11H2zM10 14v4M6 18h8',
  collect: GRAPH,
  erasedata: 'M2 5h16M7 5V2h6v3M4.5 5l1 13h9l1-13M8.5 9v5M11.5 9v5',
};

const DECLARATIONS: Readonly<Record<DeclarationShape['keyword'], string>> = {
  global: 'M3 8v10h14V8zM3 8L1 4M17 8l2-4',
  columns: 'M2 2h16v16H2zM2 7h16M10 2v16',
  constants: PADLOCK,
  array: 'M1 6h18v8H1zM7 6v8M13 6v8',
};

const USES: Readonly<Partial<Record<UseShape['of'], string>>> = {
  variable: FULL_BOX,
  setter: INTO_BOX,
  column: GRAPH,
  constant: PADLOCK,
};

const AND = 'M17 18L6 7a3.2 3.2 0 1 1 4.5 0L5 11.500c-4 4 3 11 12-.5';
const OR = 'M1 10h4l3-5h4l3 5h4M5 10l3 5h4l3-5';
const NAME_TAG = `M2 2h8l9 9-8 8-9-9z${dot(6.5, 6.5)}`;
const PENCIL = 'M2 18l1-5L14 2l4 4L7 17zM11.5 4.500l4 4';

/** For a block that has words. One that is only a sign or a number needs none. */
export function pictureOf(shape: Shape): string {
  switch (shape.kind) {
    case 'word':
      return WORDS[shape.name];
    case 'operator':
      return shape.name === 'and' ? AND : OR;
    case 'declaration':
      return DECLARATIONS[shape.keyword];
    case 'use':
      return USES[shape.of] ?? STACK;
    case 'procedure':
      return NAME_TAG;
    case 'comment':
      return PENCIL;
    case 'let':
      return DECLARATIONS.global;
    default:
      return FULL_BOX;
  }
}
