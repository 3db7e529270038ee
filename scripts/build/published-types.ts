import { readFileSync } from 'node:fs';
import { DEVICE_KINDS } from '../../src/parts/index.ts';

/** The library's `index.d.ts`. It imports nothing, so the kinds of part are spelled out. */
export function publishedTypes(): string {
  const kinds = DEVICE_KINDS.map((kind) => `'${kind}'`).join(' | ');
  return readFileSync('src/library/api.d.ts', 'utf8').replace(/import\('.*'\)\.DeviceKind/, kinds);
}
