import { WORD_BY_NAME, type WordName } from '../../../language/words/index.ts';
import type { OtherTopic } from '../../blocks/help-text.ts';
import { t } from '../../i18n/translate.ts';

/** The table's example, but with any name that it makes up in the page's language. */
export function exampleOf(name: WordName): string {
  const double = t('tools.help.names.double');
  const count = t('blocks.fresh.variable');
  const scores = t('blocks.fresh.array');
  const naming: Readonly<Partial<Record<WordName, string>>> = {
    output: `to ${double} :n output :n * 2 end display ${double} 21`,
    make: `to ${count} :n make "n :n + 1 display :n end ${count} 4`,
    aget: `array [${scores} 3] display aget ${scores} 0`,
    aset: `array [${scores} 3] aset ${scores} 0 7 display aget ${scores} 0`,
  };
  return naming[name] ?? WORD_BY_NAME[name].example;
}

export function exampleOfOther(topic: OtherTopic): string {
  const blink = t('tools.help.names.blink');
  const shine = t('tools.help.names.shine');
  const color = t('tools.help.names.color');
  const red = t('tools.help.names.red');
  const roll = t('tools.help.names.roll');
  const dice = t('tools.help.names.dice');
  const count = t('blocks.fresh.variable');
  const tune = t('text.freshNames.melody');
  const beat = t('text.freshNames.rhythm');
  const heart = t('text.freshNames.picture');
  const hello = t('text.freshNames.message');
  const column = t('blocks.fresh.column');
  const namedStack = `to ${blink} setlightcolor 40 wait 3 lightoff wait 3 end\n\nrepeat 3 [${blink}]`;
  const counting = `global [${count}]\n\nrepeat 5 [storein${count} ${count} + 1 display ${count} wait 5]`;
  const examples: Readonly<Record<OtherTopic, string>> = {
    number: 'display 7',
    procedure: namedStack,
    stack: namedStack,
    local: `to ${shine} :${color} setlightcolor :${color} wait 5 end\n\n${shine} 20 ${shine} 90`,
    global: counting,
    variable: counting,
    setter: counting,
    constants: `constants [[${red} 20]]\n\nsetlightcolor ${red}`,
    array: exampleOf('aset'),
    columns: `columns [${column}]\n\nrepeat 10 [collect${column} brightness wait 5]`,
    let: `to ${roll} let [${dice} random 1 6] display :${dice} end\n\n${roll}`,
    comment: `; ${t('tools.help.comment')}\nchirp`,
    melody: `melody ${tune} [c5 e5 g5 - c6 -]\n\nrepeat 2 [${tune}]`,
    rhythm: `rhythm ${beat} [claps [x . x .] cowbell [. x . .]]\n\nrepeat 2 [${beat}]`,
    picture: `picture ${heart} [.x.x. xxxxx xxxxx .xxx. ..x..]\n\nrepeat 3 [${heart} wait 5 clearscreen wait 5]`,
    message: `message ${hello} [${t('pictures.greeting')}]\n\n${hello}`,
    // An example has no recordings, so one of the Sound Box's own stands in.
    recording: 'repeat 2 [playsound 24]',
    text: 'chirp',
  };
  return examples[topic];
}
