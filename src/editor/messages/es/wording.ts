import type { DeviceKind } from '../../../language/kit.ts';
import { wordingFor } from '../../../language/wording.ts';

export const { plural, list, number, dateAndTime } = wordingFor('es');

/** "1 punto", "3 puntos" */
export function counted(count: number, one: string, other: string): string {
  return `${number(count)} ${plural(count, { one, other })}`;
}

export function capital(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const DEVICES: Readonly<Record<DeviceKind, string>> = {
  light: 'luz',
  display: 'pantalla',
  motor: 'motor',
  soundbox: 'caja de sonido',
  touch: 'sensor de tacto',
  lightsensor: 'sensor de luz',
  soundsensor: 'sensor de sonido',
  resistance: 'sensor de resistencia',
};

const FEMININE: readonly DeviceKind[] = ['light', 'display', 'soundbox'];

function withArticle(masculine: string, feminine: string): (kind: DeviceKind) => string {
  return (kind) => `${FEMININE.includes(kind) ? feminine : masculine} ${DEVICES[kind]}`;
}

export const the = withArticle('el', 'la');
export const a = withArticle('un', 'una');
export const ofThe = withArticle('del', 'de la');
export const no = withArticle('ningún', 'ninguna');

export function pluggedIn(kind: DeviceKind): string {
  return FEMININE.includes(kind) ? 'conectada' : 'conectado';
}
