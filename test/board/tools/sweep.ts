import { isDeepStrictEqual } from 'node:util';
import { CASES, onBoth } from '../kit/compare.ts';

for (const { name, text } of CASES) {
  if (name.includes('timer-wraps')) continue;
  const t = performance.now();
  const { simulator, board, slipped } = await onBoth(text);
  const same = isDeepStrictEqual(simulator, board);
  const ms = Math.round(performance.now() - t);
  if (!same || ms > 500 || slipped)
    console.log(
      name,
      same,
      ms,
      slipped,
      same ? '' : JSON.stringify([simulator, board].map((x) => JSON.stringify(x).slice(0, 300))),
    );
}
