/** What to do in place of a word that earlier Crickets knew. */
export type OlderWordAdvice = { kind: 'renamed'; word: string } | { kind: 'tags' | 'sensor' | 'recall' };

const renamed = (word: string): OlderWordAdvice => ({ kind: 'renamed', word });

export const OLDER_WORDS: ReadonlyMap<string, OlderWordAdvice> = new Map([
  ['beep', renamed('chirp')],
  ['loop', renamed('forever')],
  ['send', renamed('beamir')],
  ['resett', renamed('resettimer')],
  ['on', renamed('motoron')],
  ['off', renamed('motoroff')],
  ['onfor', renamed('motoronfor')],
  ['rd', renamed('reverse')],
  ['switcha', renamed('toucha?')],
  ['switchb', renamed('touchb?')],
  ['switch1', renamed('toucha?')],
  ['switch2', renamed('touchb?')],
  ['switch3', renamed('touchc?')],
  ['switch4', renamed('touchd?')],
  ['record', renamed('collect')],
  ['erase', renamed('erasedata')],
  ['resetdp', renamed('erasedata')],
  ['a,', { kind: 'tags' }],
  ['b,', { kind: 'tags' }],
  ['ab,', { kind: 'tags' }],
  ['sensora', { kind: 'sensor' }],
  ['sensorb', { kind: 'sensor' }],
  ['sensor1', { kind: 'sensor' }],
  ['sensor2', { kind: 'sensor' }],
  ['sensor3', { kind: 'sensor' }],
  ['sensor4', { kind: 'sensor' }],
  ['recall', { kind: 'recall' }],
]);
