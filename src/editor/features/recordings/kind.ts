import { printItem } from '../../../language/printer.ts';
import { NOWHERE } from '../../../language/span.ts';
import { makeName } from '../../../language/tree.ts';
import { BLANK_CUT, type Cut } from '../../../parts/soundbox/recorded.ts';
import { decodeSound } from '../../../synth/adpcm.ts';
import { type CompositionKind, compositionIn } from '../../blocks/compositions/compositions.ts';
import { definitionAs } from '../../blocks/compositions/source.ts';
import { t } from '../../i18n/translate.ts';
import { COMPOSITION_PICTURE } from '../../studio/pictures.ts';
import type { Studio } from '../../studio/studio.ts';
import { barsOf, PER_MS, pathOf } from './bars.ts';
import { RecordingEditor } from './RecordingEditor.tsx';

const BARS = 14;

/** With nothing to play, it is a flat row of dots. */
function miniatureOf({ start, end, isBackwards }: Cut, sound: string | undefined): string {
  const samples = sound ? decodeSound(sound).subarray(start * PER_MS, end * PER_MS) : new Float32Array();
  const path = pathOf(barsOf(samples, BARS, isBackwards), 4, 17);
  return `<path d="${path}" transform="translate(8 ${COMPOSITION_PICTURE.height / 2})" stroke="#ffb4a0" stroke-width="2.5" stroke-linecap="round"/>`;
}

export function recordingKind({ project }: Studio): CompositionKind {
  return {
    say: (phrase) => t(`recordings.${phrase}`),
    menuLabel: (item) => t(`recordings.menu.${item}`),
    blank: (name) =>
      printItem({ kind: 'recording', name: makeName(name, NOWHERE), cut: BLANK_CUT, span: NOWHERE }),
    definitionAs,
    miniature(program, key) {
      const composition = compositionIn(program, key);
      const cut = composition?.kind === 'recording' ? composition.cut : BLANK_CUT;
      return miniatureOf(cut, project.sounds.value?.[cut.key]);
    },
    Editor: RecordingEditor,
  };
}
