import type { Extension } from '@codemirror/state';
import {
  Decoration,
  Direction,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { startsRightToLeft } from '../../../i18n/direction.ts';

const APART = Decoration.mark({ attributes: { dir: 'rtl' }, bidiIsolate: Direction.RTL });
const COMMENT_OR_WORD = /(?<=; *)[^;\s].*|[^\s[\]();:"]+/g;

const finder = new MatchDecorator({
  regexp: COMMENT_OR_WORD,
  decoration: ([text]) => (startsRightToLeft(text) ? APART : null),
});

/** A program runs left to right. Left alone, a browser would swap two Arabic names, and the numbers between them. */
export const ownDirections: Extension = ViewPlugin.define(
  (editor) => ({
    marks: finder.createDeco(editor),
    update(update: ViewUpdate) {
      this.marks = finder.updateDeco(update, this.marks);
    },
  }),
  {
    provide: (plugin) => {
      const marks = (editor: EditorView) => editor.plugin(plugin)?.marks ?? Decoration.none;
      return [EditorView.outerDecorations.of(marks), EditorView.bidiIsolatedRanges.of(marks)];
    },
  },
);
