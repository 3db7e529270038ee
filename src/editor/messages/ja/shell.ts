import type { Messages } from '../index.ts';

export const shell: Messages['shell'] = {
  title: 'Katydid：ブロックで発明しよう',
  starterName: 'はじめての発明',
  cricketName: (number) => `クリケット${number}`,
  views: 'プログラムの見せ方',
  blocks: 'ブロック',
  text: 'テキスト',
  examples: '見本',
  partlyLoaded:
    'Katydidの一部を読みこめませんでした。ネットにつながっているかたしかめて、ページを読みこみ直してください。',
  mute: '音を消す',
  language: {
    menu: 'ことば',
    notLoaded: (name) =>
      `${name}を読みこめなかったので、今はえい語になっています。ネットにつながっているかたしかめて、もう一度えらんでください。`,
    unreachable: (name) =>
      `今は${name}を読みこめません。ネットにつながっているかたしかめて、もう一度ためしてください。`,
    tooMuchToCarry:
      '作ったものを持っていけないので、ことばはかえませんでした。先にプロジェクトをファイルにほぞんしてください。',
  },
  soundTrouble: {
    blocked: 'ブラウザが音を止めています。どこかをクリックすると、音が出ます。',
    frozen: 'コンピューターの音が出なくなったので、クリケットは鳴りません。プログラムは動きます。',
    unsupported: 'このブラウザは音を出せないので、クリケットは鳴りません。プログラムは動きます。',
  },
};
