import { printItem } from '../../../language/printer.ts';
import { NOWHERE } from '../../../language/span.ts';
import { makeName } from '../../../language/tree.ts';
import { charactersOf, DARK, type Lights, lightAt, PLACES } from '../../../parts/screen/lights.ts';
import { columnsOf } from '../../../parts/screen/scroll.ts';
import { type CompositionKind, compositionIn } from '../../blocks/compositions/compositions.ts';
import { definitionAs } from '../../blocks/compositions/source.ts';
import { t } from '../../i18n/translate.ts';
import { COMPOSITION_PICTURE } from '../../studio/pictures.ts';
import { MessageEditor } from './MessageEditor.tsx';
import { PictureEditor } from './PictureEditor.tsx';

/** As much of a message as its block has room for. */
const COLUMNS_SHOWN = 20;

/** Columns of lights, each given at the screen's left edge, in the middle of the room beside the pencil. */
function dots(columns: readonly Lights[], pitch: number): string {
  const left = 3 + (COMPOSITION_PICTURE.pencilLeft - columns.length * pitch) / 2;
  const top = (COMPOSITION_PICTURE.height - PLACES.length * pitch) / 2;
  const dot = (column: Lights, x: number, y: number): string =>
    `<rect x="${left + x * pitch}" y="${top + y * pitch}" width="${pitch * 0.86}" height="${pitch * 0.86}" rx="${pitch / 4}" fill="${column & lightAt(0, y) ? '#ffb4a0' : '#54234a'}"/>`;
  return columns.flatMap((column, x) => PLACES.map((y) => dot(column, x, y))).join('');
}

export const pictureKind: CompositionKind = {
  say: (phrase) => t(`pictures.picture.${phrase}`),
  menuLabel: (item) => t(`pictures.picture.menu.${item}`),
  blank: (name) => printItem({ kind: 'picture', name: makeName(name, NOWHERE), lights: DARK, span: NOWHERE }),
  definitionAs,
  miniature(program, key) {
    const composition = compositionIn(program, key);
    return composition?.kind === 'picture'
      ? dots(
          PLACES.map((x) => composition.lights >> x),
          7,
        )
      : '';
  },
  Editor: PictureEditor,
};

export const messageKind: CompositionKind = {
  say: (phrase) => t(`pictures.message.${phrase}`),
  menuLabel: (item) => t(`pictures.message.menu.${item}`),
  blank: (name) =>
    printItem({
      kind: 'message',
      name: makeName(name, NOWHERE),
      text: t('pictures.greeting'),
      span: NOWHERE,
    }),
  definitionAs,
  miniature(program, key) {
    const composition = compositionIn(program, key);
    const start = charactersOf(composition?.kind === 'message' ? composition.text : '').slice(
      0,
      COLUMNS_SHOWN,
    );
    const columns = columnsOf(start.join(''));
    return dots(
      Array.from({ length: COLUMNS_SHOWN }, (_, x) => columns[x] ?? DARK),
      3,
    );
  },
  Editor: MessageEditor,
};
