export interface ExampleText {
  readonly name: string;
  /** What it does, and how to play with it once it runs. */
  readonly about: string;
  readonly play: string;
  /** Two things to change. These and the comments go on blocks, which show 80 letters at most. */
  readonly ideas: { readonly first: string; readonly second: string };
  readonly comments: Readonly<Record<string, string>>;
  /** The program's own names, by their English. They have no spaces. */
  readonly names?: Readonly<Record<string, string>>;
  readonly crickets?: readonly string[];
}

/** In the gallery's order, by the name of the file in `examples/`. The English is that file's, word for word. */
const all = {
  lantern: {
    name: 'Magic lantern',
    about: 'It glows in surprise colours when the dark comes.',
    play: 'Cover the light sensor with the hand.',
    ideas: { first: 'Try wait 1. Now it twinkles!', second: 'Swap < for >. When does it glow now?' },
    comments: { dark: 'Is it dark?', surprise: 'Pick a surprise colour' },
  },
  cat: {
    name: 'Purring cat',
    about: 'Stroke her and she purrs. Stop, and she asks for more.',
    play: 'Stroke the cat with the hand, then take it away.',
    ideas: {
      first: 'Change the kitten to a horse. What a strange cat!',
      second: 'Make the two notes higher, for a tiny purr.',
    },
    comments: { shadow: 'A hand makes a shadow', gone: 'The hand has gone. Miaow!' },
    names: { purr: 'purr' },
  },
  cake: {
    name: 'Birthday cake',
    about: 'Blow out the candles, and the cake sings.',
    play: 'Click the sound sensor, or switch on its microphone and blow.',
    ideas: {
      first: 'Try colour 90, for magic blue flames.',
      second: 'Click the pencil on the song, and change the notes.',
    },
    comments: { out: 'They are out!', puff: 'A puff is loud' },
    names: { flicker: 'flicker', song: 'song' },
  },
  dancer: {
    name: 'Dancing sculpture',
    about: 'She twirls when she hears you. Louder is faster!',
    play: 'Click the sound sensor to clap, or slide its loudness up.',
    ideas: {
      first: 'Make one twirl much longer than the other.',
      second: 'Add a chirp between the two twirls.',
    },
    comments: { louder: 'Louder is faster' },
  },
  banana: {
    name: 'Banana piano',
    about: 'A banana, foil and play-dough each play their own tune.',
    play: 'Click the clips, and put a banana between them.',
    ideas: {
      first: 'Try another instrument. How about the goose?',
      second: 'Change + 4 to + 3. Does it sound sad?',
    },
    comments: { clipped: 'Is something in the clips?', own: 'Each thing has its own note' },
  },
  theremin: {
    name: 'Theremin',
    about: 'Play spooky music by waving your hands in the air.',
    play: 'Wave the hand over each light sensor. One picks the note, and one the volume.',
    ideas: { first: 'Try + 5 in place of + 20, for a deep growl.', second: 'Change the flute to strings.' },
    comments: {
      volume: 'The sensor with two dots says how loud',
      pitch: 'The sensor with one dot says how high',
    },
  },
  reaction: {
    name: 'Reaction game',
    about: 'How quick are you? Try to get your time under 30.',
    play: 'When the light turns green, press the touch sensor. Not before!',
    ideas: {
      first: 'Make the wait harder to guess: 10 to 99.',
      second: 'Add a sound for when the light turns green.',
    },
    comments: { cheat: 'No cheating!', second: '100 is one second' },
    names: { race: 'race' },
  },
  claps: {
    name: 'Clap counter',
    about: 'It counts your claps. The fifth one wakes the rooster.',
    play: 'Click the sound sensor to clap. Can you get to five?',
    ideas: { first: 'Let the rooster sleep until ten claps.', second: 'Count in twos: change + 1 to + 2.' },
    comments: { once: 'Count each clap once' },
    names: { wake: 'wake' },
  },
  band: {
    name: 'Two-wand band',
    about: 'One stack plays the tune while another plays the drums.',
    play: 'Click the pencil on the tune or the drums to make your own music.',
    ideas: {
      first: 'Try tempo 100. Can the dancer keep up?',
      second: 'Press Stop, then run just the drums with a wand.',
    },
    comments: { first: 'For the Magic Wand', second: 'For the Second Wand' },
    names: { tune: 'tune', drums: 'drums' },
  },
  daylight: {
    name: 'Daylight logger',
    about: 'It writes down how bright it is, like a weather station.',
    play: 'Slide the brightness up and down. The graph draws your day and night.',
    ideas: {
      first: 'Try wait 600, for one reading every minute.',
      second: 'Collect loudness instead. When is your room noisy?',
    },
    comments: { readings: '40 readings, two every second', done: 'All done' },
  },
  fireflies: {
    name: 'Fireflies',
    about: 'Three Crickets call by infrared until they flash together.',
    play: 'Watch them fall into step. Click “Program” to see how they do it.',
    ideas: {
      first: 'Give each firefly a colour of its own.',
      second: 'Make a twin of this Cricket. Does it fall into step?',
    },
    comments: { call: 'Call just before flashing', hurry: 'Hurry if a friend calls' },
    names: { listen: 'listen', flash: 'flash' },
    crickets: ['Flicker', 'Glimmer', 'Spark'],
  },
  memory: {
    name: 'Memory game',
    about: 'Copy a pattern of lights that grows and grows. Written in text.',
    play: 'Watch the lights, then press the touch sensors under them in the same order.',
    ideas: {
      first: 'Make it faster: change the 4 in show to 2.',
      second: 'Make it harder to win: play 12 rounds.',
    },
    comments: {
      grow: 'Add a step, and show them all',
      turn: 'Your turn. One slip ends the game',
      sides: '0 is left, and 1 is right',
    },
    names: {
      pattern: 'pattern',
      next: 'next',
      show: 'show',
      pressed: 'pressed',
      side: 'side',
      score: 'score',
      step: 'step',
    },
  },
  alarm: {
    name: 'Treasure alarm',
    about: 'Lift the silver treasure, and the siren goes off.',
    play: 'Click the clips and choose foil. Then steal it: choose nothing!',
    ideas: { first: 'Make the siren go on for longer.', second: 'Add a guard dog, with a play sound block.' },
    comments: { set: 'Foil joins the clips', thief: 'Stop, thief!' },
    names: { siren: 'siren' },
  },
  racer: {
    name: 'Wind-up racer',
    about: 'The longer you wind it, the further it goes.',
    play: 'Hold the touch sensor down to wind it up, then let go.',
    ideas: {
      first: 'Try + 5, to wind it up faster.',
      second: 'Add reverse, so that it drives there and back.',
    },
    comments: { go: 'Ready, steady, go!', full: 'Let go, or fully wound?' },
    names: { wind: 'wind' },
  },
} satisfies Record<string, ExampleText>;

export const examples = {
  pickOne: 'Pick one to play with. You get your own copy, and what you made before stays in Projects.',
  loading: 'Getting the examples ready…',
  loadFailed: "The examples couldn't be loaded. Check your connection. Your program is safe.",
  fitsBoard: 'Fits the real board',
  onlyOnScreen: 'On screen only',
  start: "Press the Cricket's round button.",
  change: 'Change something, then run it with the Magic Wand.',
  startAll: 'Press “Start all”.',
  howToPlay: 'How to play',
  all,
};
