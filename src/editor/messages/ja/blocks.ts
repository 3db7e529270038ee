import type { Messages } from '../index.ts';
import { operators, words } from './words.ts';

export const blocks: Messages['blocks'] = {
  palette: 'パレット',
  paletteOf: (category) => `「${category}」のブロック`,
  categories: {
    light: '光',
    sound: '音',
    action: '動き',
    sensors: 'センサー',
    flow: '流れ',
    numbers: '数',
    mine: '手作り',
    more: 'そのほか',
  },
  headings: {
    nameAStack: '名前をつける',
    makeAVariable: 'へんすうを作る',
    procedures: '名前つきスタックの中で',
    lists: '配列と定数',
  },

  words,
  operators,
  inputs: {
    color: '色',
    power: '強さ',
    number: '数',
    pitch: '高さ',
    ticks: '長さ',
    sound: '音のしゅるい',
    instrument: 'がっき',
    tempo: '速さ',
    volume: '音の大きさ',
    low: 'いちばん小さい数',
    high: 'いちばん大きい数',
    times: '回数',
    condition: '「はい」か「いいえ」になるもの',
    array: '配列の名前',
    index: '箱の番号',
    local: 'かえたいものの名前',
  },
  sounds: {
    piano: 'ピアノ',
    flute: 'フルート',
    pizzicato: 'ピチカート',
    strings: 'バイオリン',
    trombone: 'トロンボーン',
    vibes: 'てっきん',
    agogo: 'アゴゴ',
    cabasa: 'カバサ',
    claps: 'はく手',
    cowbell: 'カウベル',
    maracas: 'マラカス',
    slap: 'スラップ',
    timbale: 'ティンバレス',
    woodblock: 'ウッド',
    guiro: 'ギロ',
    bloops: 'ポコポコ',
    cricket: 'コオロギ',
    fairydust: 'キラキラ',
    highq: 'ピュン',
    dog: 'イヌ',
    rooster: 'ニワトリ',
    goose: 'ガチョウ',
    horse: 'ウマ',
    kitten: '子ネコ',
  },
  soundZero: { sound: 'ピッ', instrument: 'ブザー' },

  less: '1へらす',
  more: '1ふやす',
  name: '名前',
  input: '入力',
  addInput: '入力をふやす',
  removeInput: 'さいごの入力を消す',
  declarations: { global: 'へんすう', constants: '定数', array: '配列' },
  declarationValues: { constants: 'は', array: '箱の数' },
  storeIn: (name) => `${name}に入れる`,
  let: 'ここだけ',
  letBe: 'は',
  comment: 'メモ',
  tag: (dots, port) => `タグ：点${dots}つ、ポート${port}`,
  fieldNames: { name: '名前', comment: 'メモ' },
  fresh: {
    stack: 'スタック1',
    variable: 'かず',
    input: '大きさ',
    local: '合計',
    array: '点数',
    constant: 'リミット',
    comment: 'ひとこと',
  },

  notANumber: (typed) => `\`${typed}\`は数ではありません。0から9の数字を使ってください。`,
  stillHas: (reason, value) => (value ? `${reason}ブロックは\`${value}\`のままです。` : reason),
  outOfRange: (typed, low, high, clamped) =>
    `ここは${low}から${high}までなので、\`${typed}\`は\`${clamped}\`と同じになります。`,
  use: (what) => `${what}にする`,
  refusedName: (name, refusal) => {
    const builtIn = `\`${name}\`は、クリケットがもう使っていることばです。`;
    switch (refusal.reason) {
      case 'empty':
        return '名前をつけてください。';
      case 'number':
        return `\`${name}\`は数です。名前には文字も入れてください。`;
      case 'characters':
        return `\`${name}\`には、名前に使えない記号があります。文字と数字を使ってください。`;
      case 'taken':
        return `\`${refusal.word}\`という名前は、もう使っています。`;
      case 'reserved':
        return builtIn;
      case 'built-in':
        return refusal.word === name.toLowerCase()
          ? builtIn
          : `\`${name}\`は、クリケットのことばの\`${refusal.word}\`とまざってしまいます。`;
    }
  },
  gainedOutput: (name) =>
    `\`${name}\`は数を返すようになったので、丸いあなに入れて使います。このブロックは外してください。`,
  lostOutput: (name) => `\`${name}\`から「〜を返す」のブロックがなくなったので、ここでは数を出せません。`,
  tooBigToDraw:
    'プログラムが大きすぎて、全部はブロックにできません。のこりは消えずに「テキスト」の中にあります。',
  stillUsed: (name) => `\`${name}\`はもうありませんが、このブロックがまだ使っています。`,
};
