import { COMPOSITION_PICTURE } from '../../studio/pictures.ts';
import { colourOfPitch, colourOfRow } from './looks.ts';
import { notesOf } from './model/melody.ts';
import { lengthOf, MOST_STEPS, resize, type Score } from './model/score.ts';

const AREA = { left: 6, top: 6, width: COMPOSITION_PICTURE.pencilLeft - 6, height: 30 };
const NOTE_HEIGHT = 5;
/** A tune of a few close notes is not stretched to look like leaps. */
const LEAST_RANGE = 12;

function bar(x: number, y: number, width: number, height: number, colour: string): string {
  const box = Object.entries({ x: AREA.left + x, y: AREA.top + y, width: Math.max(1.5, width), height });
  return `<rect ${box.map(([name, value]) => `${name}="${value.toFixed(1)}"`).join(' ')} rx="1.5" fill="${colour}"/>`;
}

function marksOf(score: Score): string[] {
  const step = AREA.width / lengthOf(score);
  if (score.kind === 'rhythm') {
    const rows = score.rows.flatMap(({ hits }, index) => (hits.includes(true) ? [{ hits, index }] : []));
    const lane = AREA.height / rows.length;
    const height = Math.min(8, lane * 0.85);
    return rows.flatMap(({ hits, index }, row) =>
      hits.flatMap((isHit, at) =>
        isHit ? bar(at * step, (row + 0.5) * lane - height / 2, step - 0.7, height, colourOfRow(index)) : [],
      ),
    );
  }
  const notes = notesOf(score.steps);
  const pitches = notes.map(({ pitch }) => pitch);
  const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
  const range = Math.max(LEAST_RANGE, high - low);
  return notes.map(({ start, length, pitch }) => {
    const y = (0.5 + ((low + high) / 2 - pitch) / range) * (AREA.height - NOTE_HEIGHT);
    return bar(start * step, y, length * step - 0.4, NOTE_HEIGHT, colourOfPitch(pitch));
  });
}

/** The tune in miniature. */
export function pictureOf(score: Score): string {
  const marks = marksOf(resize(score, Math.min(lengthOf(score), MOST_STEPS.melody)));
  const emptyStave = [5, 15, 25].map((y) => bar(0, y, AREA.width, 1, '#a8679a'));
  return (marks.length > 0 ? marks : emptyStave).join('');
}
