import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Decal, Decoration, Invention, Piece } from '../../../../invention/invention.ts';
import { pathOfPiece } from '../paper/paths.ts';
import { pathOfLine } from './shared/gestures.ts';
import { isSticker, StickerArt } from './stickers/stickers.tsx';

type Pictures = Pick<Invention, 'pictures'>;

export function DecalArt({ decal, pictures = {} }: Pictures & { decal: Decal }): JSX.Element {
  const { type, id, x, y, width, height, angle = 0, flipped } = decal;
  const picture = type === 'picture' ? String(pictures[id]) : '';
  return (
    <g transform={`translate(${x} ${y}) rotate(${angle}) scale(${flipped ? -width : width} ${-height})`}>
      {type === 'sticker' && isSticker(id) && <StickerArt id={id} />}
      {picture.startsWith('data:') && (
        <image href={picture} x="-0.5" y="-0.5" width="1" height="1" preserveAspectRatio="none" />
      )}
    </g>
  );
}

function overhangs(decoration: Decoration): boolean {
  return decoration.type !== 'stroke' && !!decoration.overhangs;
}

/** A piece's paint, stickers and picture, in its own space. */
export function Decorations({ piece, pictures }: Pictures & { piece: Piece }): JSX.Element | null {
  const edge = useId();
  if (!piece.decorations?.length) return null;
  // Clipping is dear, so neighbours in the list share it.
  const runs: Decoration[][] = [];
  for (const each of piece.decorations) {
    const run = runs.at(-1);
    if (run?.[0] && overhangs(run[0]) === overhangs(each)) run.push(each);
    else runs.push([each]);
  }
  return (
    <g fill-rule="nonzero">
      <clipPath id={edge}>
        <path d={pathOfPiece(piece)} clip-rule="evenodd" />
      </clipPath>
      {runs.map((run, place) => (
        <g key={place} clip-path={run.some(overhangs) ? undefined : `url(#${edge})`}>
          {run.map((each, index) =>
            each.type === 'stroke' ? (
              <path
                key={index}
                d={pathOfLine(each.points)}
                fill="none"
                stroke={each.colour}
                stroke-width={each.width}
                stroke-linecap="round"
              />
            ) : (
              <DecalArt key={index} decal={each} pictures={pictures} />
            ),
          )}
        </g>
      ))}
    </g>
  );
}
