import type { Messages } from '../index.ts';

export const stepping: Messages['stepping'] = {
  controls: 'クリケットの時計',
  pause: '一休み',
  goOn: 'つづける',
  step: '1つ進む',
  stepHelp: 'ブロックを1つだけ動かす',
  speed: '速さ',
  speedIs: (speed) => `速さ：${speed}`,
  speeds: {
    blocks: { name: '1ブロックずつ', help: 'じゅん番に動くのが見えます' },
    slow: { name: 'スロー', help: 'ふつうの4分の1の速さ' },
    usual: { name: 'ふつう', help: '本物のクリケットと同じ' },
    fast: { name: '早送り', help: 'ふつうの4倍の速さ' },
    fastest: { name: 'とても速い', help: '1分が2秒に。音は出ません' },
  },
  paused: '一休み中',
  pausedIdle: '一休み中です。次に動かすスタックは、「1つ進む」をおすまで待ちます。',
  stepUnderWay: 'このブロックを終わらせています…',
  before: (word) => `${word}の前で一休みしています。`,
  notWhileRecording: 'テストをきろくしている間は、一休みできません。',
  notOnBoard: '本物のボードは自分の時計で動くので、一休みやスローにはできません。',
  marks: {
    add: 'ここで一休み',
    remove: 'ここで一休みしない',
    added: (word) => `クリケットは、${word}の前で一休みします。`,
    removed: 'クリケットは、もうそこでは一休みしません。',
    noCommand: 'この行には、一休みできるコマンドがありません。',
    clear: (count) => (count === 1 ? '一休みのしるしを消す' : `一休みのしるしを${count}こ消す`),
    howInBlocks: 'ブロックのところで止めるには、右クリックか長おしをして、「ここで一休み」をえらびます。',
    howInText: '行のところで止めるには、行の番号をクリックするか、F9をおします。',
  },
  variables: {
    more: (count) => `ほか${count}こ`,
    notOnBoard:
      '本物のボードのへんすうは、ここには出ません。まほうのつえでへんすうをクリックすると、数を教えてくれます。',
  },
};
