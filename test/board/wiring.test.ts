import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { extraParts, partsIn } from '../../src/editor/board/wiring/circuits.ts';
import { WiringPicture } from '../../src/editor/board/wiring/WiringPicture.tsx';

const MANUAL = {
  outputs: { parts: partsIn({ a: 'light', b: 'display', c: 'motor', d: 'soundbox' }), side: 'left' },
  sensors: {
    parts: partsIn({ a: 'touch', b: 'lightsensor', c: 'soundsensor', d: 'resistance' }),
    side: 'left',
  },
  extras: { parts: extraParts(), side: 'right' },
} as const;

// Redraw them with: npx vitest run test/board/wiring -u
test.each(Object.entries(MANUAL))(
  'the manual has the picture of the %s that the editor draws',
  async (name, props) => {
    await expect(`${renderToString(h(WiringPicture, props))}\n`).toMatchFileSnapshot(
      `../../docs/wiring-${name}.svg`,
    );
  },
);
