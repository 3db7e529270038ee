import type { DeviceKind } from '../../../language/kit.ts';

export const DEVICES: Readonly<Record<DeviceKind, string>> = {
  light: 'Lampe',
  display: 'Anzeige',
  motor: 'Motor',
  soundbox: 'Klangbox',
  touch: 'Tastsensor',
  lightsensor: 'Lichtsensor',
  soundsensor: 'Lärmsensor',
  resistance: 'Widerstandssensor',
};

const FEMININE: readonly DeviceKind[] = ['light', 'display', 'soundbox'];

const withArticle =
  (masculine: string, feminine: string) =>
  (kind: DeviceKind): string =>
    `${FEMININE.includes(kind) ? feminine : masculine} ${DEVICES[kind]}`;

// Each is named after its masculine article, which shows the case.
export const der = withArticle('der', 'die');
export const den = withArticle('den', 'die');
export const dem = withArticle('dem', 'der');
export const ein = withArticle('ein', 'eine');
export const einen = withArticle('einen', 'eine');
export const kein = withArticle('kein', 'keine');
