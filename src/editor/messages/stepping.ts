import { ENGLISH } from '../../language/wording.ts';

export const stepping = {
  controls: "The Cricket's clock",
  pause: 'Pause',
  goOn: 'Go on',
  step: 'Step',
  stepHelp: 'Do one block',
  speed: 'Speed',
  speedIs: (speed: string): string => `Speed: ${speed}`,
  speeds: {
    blocks: { name: 'Block by block', help: 'watch each block take its turn' },
    slow: { name: 'Slow motion', help: 'a quarter of the usual speed' },
    usual: { name: 'Usual speed', help: 'as on a real Cricket' },
    fast: { name: 'Fast-forward', help: 'four times the usual speed' },
    fastest: { name: 'Very fast', help: 'a minute in two seconds, with no sound' },
  },
  paused: 'Paused',
  pausedIdle: 'Paused. The next stack that you start will wait for Step.',
  stepUnderWay: 'Finishing this block…',
  before: (word: string): string => `Paused before ${word}.`,
  notWhileRecording: "The Cricket can't pause while a test is being recorded.",
  notOnBoard: "A real board keeps its own time, so it can't be paused or slowed.",
  marks: {
    add: 'Pause here',
    remove: "Don't pause here",
    added: (word: string): string => `The Cricket will pause before ${word}.`,
    removed: 'The Cricket will no longer pause there.',
    noCommand: 'There is no command on this line to pause at.',
    clear: (count: number): string =>
      ENGLISH.plural(count, { one: 'Remove the pause mark', other: `Remove the ${count} pause marks` }),
    howInBlocks: 'To pause at a block, right-click it or hold your finger on it, and choose Pause here.',
    howInText: "To pause at a line, click the line's number, or press F9.",
  },
  variables: {
    more: (count: number): string => `and ${count} more`,
    notOnBoard:
      'A real board keeps its variables to itself. Click a variable with the Magic Wand to ask for its value.',
  },
};
