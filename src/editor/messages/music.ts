import { ENGLISH } from '../../language/wording.ts';

const { plural } = ENGLISH;

export const music = {
  melody: {
    make: 'New melody',
    freshName: 'melody1',
    editor: 'Melody editor',
    menu: {
      edit: 'Edit this melody',
      rename: 'Rename this melody',
      copy: 'Copy into a new melody',
      delete: 'Delete this melody',
    },
  },
  rhythm: {
    make: 'New rhythm',
    freshName: 'rhythm1',
    editor: 'Rhythm editor',
    menu: {
      edit: 'Edit this rhythm',
      rename: 'Rename this rhythm',
      copy: 'Copy into a new rhythm',
      delete: 'Delete this rhythm',
    },
  },

  edit: (name: string): string => `Edit ${name}`,
  dragOut: (name: string): string => `Here is \`${name}\`. Drag it out to use it.`,
  deleted: (name: string): string => `\`${name}\` is deleted. Undo brings it back.`,
  stillUsed: (name: string, uses: number): string =>
    plural(uses, {
      one: `\`${name}\` is deleted, but this block still needs it.`,
      other: `\`${name}\` is deleted, but ${uses} blocks still need it.`,
    }),

  bringBack: 'Bring it back',
  noRoom: "There is no room for that. The program is too big, or has a bracket that isn't closed.",
  copied: (name: string): string => `This is your copy, \`${name}\`. The first one stays as it was.`,
  keepsName: (reason: string, name: string): string => `${reason} It is still called \`${name}\`.`,

  name: 'Name',
  copy: 'Copy',
  delete: 'Delete',
  done: 'Done',
  addToBlocks: 'Add to my blocks',
  stopCricket: 'Stop the Cricket',

  play: 'Play',
  stop: 'Stop',
  loop: 'Loop',
  tempo: 'Tempo',
  tempoIs: (tempo: number): string => `Tempo ${tempo}`,
  instrument: 'Instrument',
  instrumentIs: (name: string): string => `Instrument: ${name}`,
  onlyHere: '"Add to my blocks" gives you the blocks that make the Cricket play it like this.',
  nothingToHear: 'There is nothing to hear yet. Click a square!',

  steps: 'Steps',
  fewerSteps: 'One step fewer',
  moreSteps: 'One step more',
  double: 'Double',
  stepRange: (most: number): string => `It can have from 1 to ${most} steps.`,

  sounds: {
    choose: 'Choose a sound',
    groups: { instruments: 'Instruments', percussion: 'Percussion', effects: 'Animals and effects' },
    add: 'Add a sound',
    change: (name: string): string => `${name}: change this sound`,
    remove: 'Remove this row',
  },

  roll: {
    name: 'Piano roll',
    hint: 'Click to make a note. Drag it to move it, or pull its end to stretch it. Click it again to rub it out.',
    keysHint:
      'Arrows: go. Enter: make or rub out a note. Shift and arrows: move it. + and −: stretch it. A to L: play notes. Z and X: lower and higher. Ctrl+Enter: play.',
    lower: 'Lower',
    higher: 'Higher',
    write: 'Keys write',
    writing: 'The piano keys now write notes.',
    notWriting: 'The piano keys now only play, so you can try things out.',
    longer: 'Longer',
    rest: 'Rest',
    rubOut: 'Rub out',
    /** From C upwards. */
    noteNames: ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B'],
    /** What is printed on the computer's keys that play C, C♯, D and so on. They are found by their places. */
    keyCaps: ['A', 'W', 'S', 'E', 'D', 'F', 'T', 'G', 'Y', 'H', 'U', 'J', 'K', 'O', 'L'],
    pitch: (name: string, octave: number): string => `${name}${octave}`,
    note: (pitch: string, step: number, length: number): string =>
      `Note ${pitch} at step ${step}, ${length} ${plural(length, { one: 'step', other: 'steps' })} long.`,
    place: (pitch: string, step: number): string => `${pitch}, step ${step}.`,
    empty: 'Empty.',
    noNote: 'Make a note first.',
  },

  grid: {
    name: 'Step grid',
    hint: 'Click the squares to make a beat. You can keep changing it while it plays!',
    keysHint: 'Arrows: go. Enter or Space: switch a square on or off. Ctrl+Enter: play.',
    square: (sound: string, step: number): string => `${sound}, step ${step}`,
  },
};
