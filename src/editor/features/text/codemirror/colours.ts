import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view';
import { CATEGORY_COLOURS, categoryOf } from '../../../blocks/categories.ts';
import type { Shape } from '../../../blocks/shape.ts';
import { pairAt } from '../nesting.ts';
import { wordsIn } from '../words.ts';
import { ownDirections } from './directions.ts';
import { offsetOf, scriptOf } from './script.ts';

const COMMENT = Decoration.mark({ class: 'comment-text' });
const PARTNER = Decoration.mark({ class: 'partner' });

export function colourOf(shape: Shape): string {
  return CATEGORY_COLOURS[categoryOf(shape)];
}

function markFor(shape: Shape): Decoration {
  if (shape.kind === 'comment') return COMMENT;
  return Decoration.mark({ class: 'known-word', attributes: { style: `--colour: ${colourOf(shape)}` } });
}

/** Only the lines in sight are coloured, so a long program costs no more than a short one. */
function colourLines({ state, viewport }: EditorView): DecorationSet {
  const script = scriptOf(state);
  if (script.program.limit?.problem.code === 'source-too-big') return Decoration.none;
  const lines = { start: offsetOf(state, viewport.from), end: offsetOf(state, viewport.to) };
  return Decoration.set(
    wordsIn(script.program, lines).map(({ span, shape }) => {
      const { from, to } = script.rangeOf(span);
      return markFor(shape).range(from, to);
    }),
  );
}

const wordColours = ViewPlugin.define(
  (editor) => ({
    decorations: colourLines(editor),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.decorations = colourLines(editor);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

/** CodeMirror's own matching needs a Lezer tree to skip comments, and knows nothing of `to` and `end`. */
const partners = EditorView.decorations.compute(['doc', 'selection'], (state) => {
  const script = scriptOf(state);
  const pair = (state.selection.main.empty && pairAt(script.program, offsetOf(state))) || [];
  return Decoration.set(
    pair.map((span) => script.rangeOf(span)).map(({ from, to }) => PARTNER.range(from, to)),
  );
});

export const colours: Extension = [wordColours, partners, ownDirections];
