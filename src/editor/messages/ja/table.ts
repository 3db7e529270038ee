import type { DeviceKind } from '../../../language/kit.ts';
import type { Messages } from '../index.ts';

export const devices: Record<DeviceKind, string> = {
  light: 'ライト',
  display: 'ディスプレイ',
  motor: 'モーター',
  soundbox: 'スピーカー',
  touch: 'タッチセンサー',
  lightsensor: '光センサー',
  soundsensor: '音センサー',
  resistance: 'ていこうセンサー',
};

/** For where room is tight. */
const shortNames: Record<DeviceKind, string> = { ...devices, touch: 'タッチ', resistance: 'ていこう' };

export const table: Messages['table'] = {
  title: 'テーブル',
  devices: shortNames,
  deviceInPort: (kind, port) => `ポート${port}の${devices[kind]}`,
  caption: (kind, state) => `${shortNames[kind]} · ${state}`,
  announcement: (subject, state) => `${subject}：${state}。`,
  dismiss: 'OK',

  cricket: {
    button: 'クリケットのボタン',
    powerSwitch: '電げんスイッチ',
    off: '電げんオフ',
    ready: 'じゅんびOK',
    running: (stacks) => (stacks === 1 ? '動いています' : '2つ動いています'),
    warnsOfBatteries: '電池が少ない',
    beeping: (sound) => `ブザー · ${sound}`,
    sending: (value) => `${value}を送っています`,
    received: (value) => `${value}がとどきました`,
    buttonWhileOff: 'クリケットの電げんが切れています。先に電げんスイッチを入れてください。',
    buttonWithoutProgram:
      'クリケットには、まだプログラムがありません。まほうのつえでスタックをクリックして、送りましょう。',
  },
  beamer: { name: 'ビーマー', sending: '送っています' },
  batteries: {
    tryLow: '電池が少ないときをためす',
    full: '電池',
    low: '少ない',
    howToSee: '電池がなくなりそうです。クリケットの電げんを入れ直して、オレンジのランプを見てみましょう。',
  },

  parts: {
    tray: 'パーツ箱',
    dropToTakeOut: 'ここにおくと、かたづきます',
    plugIn: (kind) => `${devices[kind]}をつなぐ`,
    whichPort: (kind) => `${devices[kind]}をどこにつなぐ？`,
    addPart: 'パーツをつなぐ',
    addPartTo: (port) => `ポート${port}にパーツをつなぐ`,
    port: (port) => `ポート${port}`,
    free: 'あいています',
    insteadOf: (kind) => `${devices[kind]}のかわりに`,
    swapWith: (kind) => `${devices[kind]}と入れかえ`,
    change: (kind, port) => `ポート${port}の${devices[kind]}をかえる`,
    dressAs: '着せかえ',
    moveTo: '場所をかえる',
    takeOut: '外す',
    holds: (kind) => (kind ? `${devices[kind]}がつながっています` : 'あいています'),
  },
  costumes: {
    plain: 'そのまま',
    lantern: 'ランタン',
    candle: 'ろうそく',
    cake: 'ケーキ',
    firefly: 'ホタル',
    cat: 'ネコ',
    pinwheel: 'かざぐるま',
    wheel: 'タイヤ',
    dancer: 'ダンサー',
  },

  colors: {
    pink: 'ピンク',
    magenta: '赤むらさき',
    red: '赤',
    orange: 'オレンジ',
    yellow: '黄色',
    green: '緑',
    aqua: '青緑',
    cyan: '水色',
    lightBlue: '空色',
    blue: '青',
    violet: 'むらさき',
  },
  light: { off: 'オフ', on: (color, power) => `${color} ${power}` },
  display: { blank: 'なし' },
  motor: {
    thisway: (power) => `こっち ${power}`,
    thatway: (power) => `あっち ${power}`,
    off: 'オフ',
    brake: 'ブレーキ',
    coast: 'ゆっくり止める',
  },
  sound: {
    quiet: 'しずか',
    chirp: 'ピッ',
    note: (pitch) => `高さ ${pitch}`,
    instrumentNote: (instrument, pitch) => `${instrument} ${pitch}`,
  },

  touch: { press: 'タッチセンサーをおす', keepDown: 'おしたまま', pressed: 'オン', released: 'オフ' },
  lightSensor: { slider: '明るさ', cover: '光センサーを手でかくす' },
  soundSensor: { slider: '音の大きさ', clap: '手をたたく' },
  resistance: {
    slider: 'ていこう',
    choose: 'クリップに何かをはさむ',
    things: { nothing: 'なし', foil: 'アルミはく', banana: 'バナナ', dough: 'ねんど' },
  },
  microphone: {
    use: 'マイクを使う',
    started: '音センサーが、マイクで音を聞いています。ろく音したり、どこかへ送ったりはしません。',
    refused:
      'このページでは、マイクを使うことがゆるされていません。画面で手をたたくか、スライダーを使いましょう。',
    missing: 'マイクが見つかりません。画面で手をたたくか、スライダーを使いましょう。',
    failed: 'マイクが動きません。ほかのアプリが使っているのかもしれません。スライダーは使えます。',
  },
  camera: {
    use: 'カメラを使う',
    started: 'カメラをかくすと、暗くなります。ろく画したり、どこかへ送ったりはしません。',
    refused: 'このページでは、カメラを使うことがゆるされていません。画面の手か、スライダーを使いましょう。',
    missing: 'カメラが見つかりません。画面の手か、スライダーを使いましょう。',
    failed: 'カメラが動きません。ほかのアプリが使っているのかもしれません。スライダーは使えます。',
  },
  board: {
    title: '本物のボード',
    connectedTitle: '本物のボード（つながっています）',
    state: (isAnswering, stacks) => {
      if (!isAnswering) return 'ボード · 返事なし';
      return ['ボード · じゅんびOK', 'ボード · 動いています'][stacks] ?? 'ボード · 2つ動いています';
    },
    saving: { 'nothing-sent': '本物のボード', saving: 'ほぞん中…', saved: 'ボードにほぞんずみ' },
    sensor: '本物を使おう',
    button: 'これは、本物のボードの様子をうつした絵です。ピンD8につないだ、本物のボタンをおしてください。',
    powerSwitch: 'これは、本物のボードの様子をうつした絵です。電げんを切るには、ケーブルをぬいてください。',
  },
};
