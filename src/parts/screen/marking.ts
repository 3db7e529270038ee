import type { LineRules, Marking } from '../shared/marking-rules.ts';
import { DIGITS } from './lights.ts';
import type { ScreenState } from './screen.ts';

/** One with no light on is written `off`. */
const PICTURE = /^(?=.*x)[x.]{5}(?:\/[x.]{5}){4}$/;

const screen: LineRules<ScreenState> = {
  write: (event) => ('says' in event ? `says ${event.says}` : 'picture' in event ? event.picture : 'off'),
  shapes: [['off'], [PICTURE]],
  textAfter: 'says',
  hasState: true,
  phrases([first, ...words], t) {
    if (first === 'off') return { did: 'part.screen.did.off', state: 'part.screen.state.off' };
    const digit = DIGITS.indexOf(first ?? '');
    const text = words.join(' ');
    const what =
      first === 'says'
        ? t(text ? 'part.screen.shows.message' : 'part.screen.shows.anyMessage', { text })
        : digit >= 0
          ? t('part.screen.shows.digit', { digit })
          : t(first ? 'part.screen.shows.picture' : 'part.screen.shows.anything', { rows: first });
    return { did: 'part.screen.did.showing', state: 'part.screen.state.showing', values: { what } };
  },
};

export const marking: Marking = { kind: 'screen', lines: { screen } };
