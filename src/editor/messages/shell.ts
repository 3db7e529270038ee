export const shell = {
  title: 'Katydid: invent with blocks',
  starterName: 'My first invention',
  cricketName: (number: number): string => `Cricket ${number}`,
  views: 'View the program as',
  blocks: 'Blocks',
  text: 'Text',
  examples: 'Examples',
  mute: 'Mute',
  partlyLoaded: "Part of Katydid couldn't be loaded. Check your connection, then reload the page.",
  language: {
    menu: 'Language',
    notLoaded: (name: string): string =>
      `${name} couldn't be loaded, so Katydid is in English for now. Check your connection, then choose it again.`,
    unreachable: (name: string): string =>
      `${name} can't be loaded just now. Check your connection, then try again.`,
    tooMuchToCarry:
      'Your work could not be taken along, so the language was not changed. Save your projects to a file first.',
  },
  soundTrouble: {
    blocked: 'The browser is keeping the sound off. Click anywhere to let it play.',
    frozen: "The computer's sound has stopped working, so the Cricket is silent. Programs still run.",
    unsupported: "This browser can't make sound, so the Cricket is silent. Programs still run.",
  },
};
