import type { DeviceKind } from '../../../language/kit.ts';
import { wordingFor } from '../../../language/wording.ts';

export const { dateAndTime, list, number, plural } = wordingFor('fr');

/** "0 point", "1 point", "2 points", for a noun whose plural takes an s. */
export function counted(count: number, noun: string): string {
  return `${number(count)} ${plural(count, { one: noun, other: `${noun}s` })}`;
}

export function capital(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function startsWithVowel(word: string): boolean {
  return /^[aeiouœ]/i.test(word.normalize('NFD'));
}

/** "de Pip", "d’Étincelle" */
export function de(name: string): string {
  return startsWithVowel(name) ? `d’${name}` : `de ${name}`;
}

export const DEVICE_NAMES: Readonly<Record<DeviceKind, string>> = {
  light: 'lampe',
  display: 'afficheur',
  motor: 'moteur',
  soundbox: 'Boîte à sons',
  touch: 'capteur de contact',
  lightsensor: 'capteur de luminosité',
  soundsensor: 'capteur de bruit',
  resistance: 'capteur de résistance',
};

function isFeminine(kind: DeviceKind): boolean {
  return kind === 'light' || kind === 'soundbox';
}

/** "la lampe", "le moteur", "l’afficheur" */
export function the(kind: DeviceKind): string {
  const name = DEVICE_NAMES[kind];
  if (startsWithVowel(name)) return `l’${name}`;
  return `${isFeminine(kind) ? 'la' : 'le'} ${name}`;
}

/** "une lampe", "un moteur" */
export function a(kind: DeviceKind): string {
  return `${isFeminine(kind) ? 'une' : 'un'} ${DEVICE_NAMES[kind]}`;
}

/** "de la lampe", "du moteur", "de l’afficheur" */
export function ofThe(kind: DeviceKind): string {
  return `de ${the(kind)}`.replace(/^de le /, 'du ');
}

/** Makes a participle agree with the device: "branché" or "branchée". */
export function agreed(participle: string, kind: DeviceKind): string {
  return isFeminine(kind) ? `${participle}e` : participle;
}

/** `where` is a port, in words. */
export function thereIsNo(kind: DeviceKind, where: string | undefined): string {
  return `Il n’y a pas ${de(DEVICE_NAMES[kind])} ${where ?? agreed('branché', kind)}`;
}
