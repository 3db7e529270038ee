import { keyOf } from '../../../language/spelling.ts';
import type { Composition } from '../../../language/tree.ts';
import { COMPOSITION_PICTURE, svgUrl } from '../../studio/pictures.ts';
import type { Studio } from '../../studio/studio.ts';
import { BlockExtras } from '../extras.ts';
import { BlockMenus } from '../menus.ts';
import { shapeOf } from '../shape.ts';
import { copyComposition, deleteComposition, makeComposition } from './actions.ts';
import { type CompositionKinds, Compositions, compositionIn, MENU_ITEMS } from './compositions.ts';

const { width, height } = COMPOSITION_PICTURE;
const FRAME = `<rect x="1" y="1" width="${width - 2}" height="${height - 2}" rx="8" fill="#3d0d31"/>`;
const PENCIL = `<path d="M73 29l1-5 10-10a2.8 2.8 0 0 1 4 4l-10 10zM82 16l4 4" fill="none" stroke="#fff" stroke-width="2" stroke-linejoin="round"/>`;

/** Puts a composition's own items at the top of its blocks' menus. */
function addMenuItems(studio: Studio): void {
  const compositions = studio.get(Compositions);
  const acts: Record<(typeof MENU_ITEMS)[number], (composition: Composition) => void> = {
    edit: (composition) => compositions.open(composition),
    rename: (composition) => compositions.open(composition, true),
    copy: ({ name }) => compositions.open(copyComposition(studio, name.key), true),
    delete: ({ name }) => deleteComposition(studio, name.key),
  };
  studio.get(BlockMenus).add('composition', (block) => {
    const shape = shapeOf(block);
    const composition =
      shape.kind === 'use' && compositionIn(studio.project.program.peek(), keyOf(shape.name));
    if (!composition) return [];
    return MENU_ITEMS.map((item) => ({
      label: compositions.kinds[composition.kind].menuLabel(item),
      act: () => acts[item](composition),
    }));
  });
}

/** Gives the blocks of compositions their pictures, buttons and menus. */
export function connectCompositions(studio: Studio, kinds: CompositionKinds): void {
  const { compositionPicture, compositionRequest } = studio.get(BlockExtras);
  const compositions = studio.get(Compositions);
  compositions.kinds = kinds;
  compositionPicture.value = (program, key) => {
    const composition = compositionIn(program, key);
    return (
      composition && svgUrl(width, height, FRAME + kinds[composition.kind].miniature(program, key) + PENCIL)
    );
  };
  compositionRequest.subscribe((request) => {
    if (!request) return;
    const program = studio.project.program.peek();
    compositions.open(
      'edit' in request ? compositionIn(program, request.edit) : makeComposition(studio, request.make),
    );
  });
  addMenuItems(studio);
}
