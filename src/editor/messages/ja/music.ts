import type { Messages } from '../index.ts';

export const music: Messages['music'] = {
  melody: {
    make: '新しいメロディー',
    freshName: 'メロディー1',
    editor: 'メロディー作り',
    menu: {
      edit: 'このメロディーを直す',
      rename: 'このメロディーの名前をかえる',
      copy: 'コピーして新しいメロディーにする',
      delete: 'このメロディーを消す',
    },
  },
  rhythm: {
    make: '新しいリズム',
    freshName: 'リズム1',
    editor: 'リズム作り',
    menu: {
      edit: 'このリズムを直す',
      rename: 'このリズムの名前をかえる',
      copy: 'コピーして新しいリズムにする',
      delete: 'このリズムを消す',
    },
  },

  edit: (name) => `${name}を直す`,
  dragOut: (name) => `\`${name}\`はここです。ドラッグして使いましょう。`,
  deleted: (name) => `\`${name}\`を消しました。「もどす」で元にもどせます。`,
  stillUsed: (name, uses) =>
    `\`${name}\`を消しましたが、${uses === 1 ? 'この' : `${uses}この`}ブロックがまだ使っています。`,

  bringBack: '取りもどす',
  noRoom: '入れる場所がありません。プログラムが大きすぎるか、とじていないかっこがあります。',
  copied: (name) => `これはコピーの\`${name}\`です。元のものはそのままです。`,
  keepsName: (reason, name) => `${reason}名前は\`${name}\`のままです。`,

  name: '名前',
  copy: 'コピー',
  delete: '消す',
  done: 'できた',
  addToBlocks: 'ブロックにする',
  stopCricket: 'クリケットを止める',

  play: '聞く',
  stop: '止める',
  loop: 'くり返す',
  tempo: 'テンポ',
  tempoIs: (tempo) => `テンポ ${tempo}`,
  instrument: 'がっき',
  instrumentIs: (name) => `がっき：${name}`,
  onlyHere: '「ブロックにする」をおすと、クリケットでこのとおりに鳴らすブロックが出ます。',
  nothingToHear: 'まだ音がありません。マスをクリックしましょう！',

  steps: 'マスの数',
  fewerSteps: 'マスを1つへらす',
  moreSteps: 'マスを1つふやす',
  double: '2倍',
  stepRange: (most) => `マスの数は1から${most}までです。`,

  sounds: {
    choose: '音をえらぶ',
    groups: { instruments: 'がっき', percussion: 'たたくがっき', effects: '動物やおもしろい音' },
    add: '音をふやす',
    change: (name) => `${name}：この音をかえる`,
    remove: 'この行を消す',
  },

  roll: {
    name: 'ピアノロール',
    hint: 'クリックで音をおきます。ドラッグで動き、はしを引くとのびます。もう一度クリックすると消えます。',
    keysHint:
      '矢じるし：進む　Enter：音をおく・消す　Shift+矢じるし：動かす　+と−：長さ　A〜L：けんばん　ZとX：ひくく・高く　Ctrl+Enter：聞く',
    lower: 'ひくく',
    higher: '高く',
    write: 'ひいて書く',
    writing: 'けんばんをひくと、音が書きこまれます。',
    notWriting: 'けんばんをひいても書きこまれません。自由にためせます。',
    longer: 'のばす',
    rest: '休み',
    rubOut: '音を消す',
    noteNames: ['ド', 'ド♯', 'レ', 'レ♯', 'ミ', 'ファ', 'ファ♯', 'ソ', 'ソ♯', 'ラ', 'ラ♯', 'シ'],
    keyCaps: ['A', 'W', 'S', 'E', 'D', 'F', 'T', 'G', 'Y', 'H', 'U', 'J', 'K', 'O', 'L'],
    pitch: (name, octave) => `${name}${octave}`,
    note: (pitch, step, length) => `${step}マス目に${pitch}の音、長さは${length}マス。`,
    place: (pitch, step) => `${pitch}、${step}マス目。`,
    empty: 'からっぽです。',
    noNote: '先に音をおきましょう。',
  },

  grid: {
    name: 'リズムのマス目',
    hint: 'マスをクリックして、リズムを作りましょう。鳴らしながらでも、かえられます！',
    keysHint: '矢じるし：進む　Enterかスペース：マスのオン・オフ　Ctrl+Enter：聞く',
    square: (sound, step) => `${sound}、${step}マス目`,
  },
};
