import { fingerprintOf } from './fingerprint.ts';

/** Only these are ever shown. SVG is markup, and so is not among them. */
export const PICTURE_URL = /^data:image\/(?:png|jpeg|webp);base64,[A-Za-z0-9+/]*={0,2}$/;

/** The same picture always gets the same key, so a copy of a piece adds nothing to the project. */
export function pictureKey(dataUrl: string): string {
  return fingerprintOf(dataUrl);
}
