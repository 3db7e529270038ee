import { keyOf } from '../../../language/spelling.ts';
import type { Piece } from '../../../language/tree.ts';
import { PIECE_PICTURE, svgUrl } from '../../studio/pictures.ts';
import type { Studio } from '../../studio/studio.ts';
import { BlockExtras } from '../extras.ts';
import { BlockMenus } from '../menus.ts';
import { shapeOf } from '../shape.ts';
import { copyPiece, deletePiece, makePiece } from './actions.ts';
import { MENU_ITEMS, type PieceKinds, Pieces, pieceIn } from './pieces.ts';

const { width, height } = PIECE_PICTURE;
const FRAME = `<rect x="1" y="1" width="${width - 2}" height="${height - 2}" rx="8" fill="#3d0d31"/>`;
const PENCIL = `<path d="M73 29l1-5 10-10a2.8 2.8 0 0 1 4 4l-10 10zM82 16l4 4" fill="none" stroke="#fff" stroke-width="2" stroke-linejoin="round"/>`;

/** Puts a piece's own items at the top of its blocks' menus. */
function addMenuItems(studio: Studio): void {
  const pieces = studio.get(Pieces);
  const acts: Record<(typeof MENU_ITEMS)[number], (piece: Piece) => void> = {
    edit: (piece) => pieces.open(piece),
    rename: (piece) => pieces.open(piece, true),
    copy: ({ name }) => pieces.open(copyPiece(studio, name.key), true),
    delete: ({ name }) => deletePiece(studio, name.key),
  };
  studio.get(BlockMenus).add('piece', (block) => {
    const shape = shapeOf(block);
    const piece = shape.kind === 'use' && pieceIn(studio.project.program.peek(), keyOf(shape.name));
    if (!piece) return [];
    return MENU_ITEMS.map((item) => ({
      label: pieces.kinds[piece.kind].menuLabel(item),
      act: () => acts[item](piece),
    }));
  });
}

/** Gives the blocks of pieces their pictures, buttons and menus. */
export function connectPieces(studio: Studio, kinds: PieceKinds): void {
  const { piecePicture, pieceRequest } = studio.get(BlockExtras);
  const pieces = studio.get(Pieces);
  pieces.kinds = kinds;
  piecePicture.value = (program, key) => {
    const piece = pieceIn(program, key);
    return piece && svgUrl(width, height, FRAME + kinds[piece.kind].miniature(program, key) + PENCIL);
  };
  pieceRequest.subscribe((request) => {
    if (!request) return;
    const program = studio.project.program.peek();
    pieces.open('edit' in request ? pieceIn(program, request.edit) : makePiece(studio, request.make));
  });
  addMenuItems(studio);
}
