import type { JSX } from 'preact';
import { freePiecesOf } from '../../../../invention/geometry/links.ts';
import type { Invention } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { describePiece } from '../hand/describe.ts';

/** The mat in words, for a screen reader. */
export function PieceList({ invention }: { invention: Invention }): JSX.Element {
  const free = freePiecesOf(invention);
  return (
    <ul class="visually-hidden" aria-label={t('build.list.title')}>
      {invention.pieces.map((piece) => (
        <li key={piece.name}>{describePiece(invention, piece, free)}</li>
      ))}
      {invention.tape?.map(({ points: [[x, y] = [0, 0]] }, index) => (
        <li key={index}>{t('floor.list.tape', { x: Math.round(x), y: Math.round(y) })}</li>
      ))}
      {invention.parts.map(({ port, x, y, on, turns }, index) =>
        (on ?? turns) ? null : (
          <li key={index}>{t('build.list.partOnMat', { port, x: Math.round(x), y: Math.round(y) })}</li>
        ),
      )}
    </ul>
  );
}
