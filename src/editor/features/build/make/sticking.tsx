import { type Signal, signal } from '@preact/signals';
import { Ban, ChevronDown } from 'lucide-preact';
import type { JSX } from 'preact';
import { piecesAt } from '../../../../invention/geometry/piece.ts';
import type { Decal, Spot } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { Choice, Menu } from '../../../ui/popovers/Menu.tsx';
import { changePiece } from '../edits/pieces.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';
import { BACKDROPS, type BackdropId, Scenery } from './backdrops/backdrops.tsx';
import { DecalArt } from './Decorations.tsx';
import { pulledOut, stickerPiece, stuckOn } from './geometry/decals.ts';
import { StickersIcon } from './icons.tsx';
import { keptOnMat, named } from './shared/adding.ts';
import { Divider, Pick, Pressable, RowOrMenu } from './shared/choices.tsx';
import { dragOut } from './shared/gestures.ts';
import { silhouetteOf } from './stickers/silhouette.tsx';
import { STICKERS, type Sticker, StickerArt, type StickerId } from './stickers/stickers.tsx';

const PAGES = ['faces', 'extras', 'things', 'backdrops'] as const;

class StickerBook {
  readonly page: Signal<(typeof PAGES)[number]> = signal('faces');
  readonly id: Signal<StickerId> = signal('eye');
  /** On the mat, as the drag that is going on has it. */
  readonly dragged: Signal<Decal | undefined> = signal(undefined);
}

function stickersOn(page: Sticker['page'] | 'backdrops'): StickerId[] {
  return (Object.keys(STICKERS) as StickerId[]).filter((id) => STICKERS[id].page === page);
}

function decalFor({ studio, camera }: Builder, from: Spot, to?: Spot): Decal {
  const id = studio.get(StickerBook).id.value;
  return pulledOut(id, STICKERS[id].size, camera.keepOnMat(from), to && camera.keepOnMat(to));
}

function stick(builder: Builder, decal: Decal, reach: number): void {
  const id = builder.studio.get(StickerBook).id.peek();
  const [under] = [0, reach].flatMap((margin) => piecesAt(builder.invention.peek(), decal, margin));
  if (under) builder.edit((invention) => changePiece(invention, under.name, stuckOn(under, decal)));
  else {
    const piece = named(t(`make.stickers.names.${id}`), stickerPiece(decal, silhouetteOf(id, decal.width)));
    builder.add(keptOnMat(builder.invention.peek(), piece));
  }
}

function Ghost(): JSX.Element | null {
  const builder = useBuilder();
  const { page, dragged } = builder.studio.get(StickerBook);
  const pointer = builder.pointer.value;
  if (!pointer || page.value === 'backdrops') return null;
  return (
    <g opacity={dragged.value ? 1 : 0.55}>
      <DecalArt decal={dragged.value ?? decalFor(builder, pointer)} />
    </g>
  );
}

function BackdropRow(): JSX.Element {
  const builder = useBuilder();
  const now = builder.invention.value.backdrop;
  return (
    <>
      {[undefined, ...(Object.keys(BACKDROPS) as BackdropId[])].map((backdrop) => (
        <Pressable
          key={backdrop}
          label={t(`make.backdrops.${backdrop ?? 'none'}`)}
          isPressed={backdrop === now}
          onPress={() => backdrop === now || builder.edit((invention) => ({ ...invention, backdrop }))}
        >
          {backdrop ? <Scenery id={backdrop} width={52} height={36} /> : <Ban aria-hidden />}
        </Pressable>
      ))}
    </>
  );
}

function Pages(): JSX.Element {
  const { studio, invention } = useBuilder();
  const { page, id } = studio.get(StickerBook);
  const pages = PAGES.filter((each) => each !== 'backdrops' || invention.value.view === 'side').map(
    (each) => ({
      label: t(`make.stickers.pages.${each}`),
      isPressed: each === page.value,
      onPress(): void {
        page.value = each;
        id.value = stickersOn(each)[0] ?? id.peek();
      },
    }),
  );
  const open = t(`make.stickers.pages.${page.value}`);
  const menu = (
    <Menu
      class="make-pick worded"
      label={open}
      title={t('make.stickers.name')}
      face={
        <>
          {open}
          <ChevronDown size={16} aria-hidden />
        </>
      }
    >
      {pages.map(({ label, isPressed, onPress }) => (
        <Choice key={label} shape="row" isChosen={isPressed} onChoose={onPress}>
          {label}
        </Choice>
      ))}
    </Menu>
  );
  return <RowOrMenu row={pages.map((each) => <Pressable key={each.label} {...each} />)} menu={menu} />;
}

function StickerStrip(): JSX.Element {
  const { page, id } = useBuilder().studio.get(StickerBook);
  return (
    <>
      <Pages />
      <Divider />
      <span class="make-row stickers">
        {page.value === 'backdrops' && <BackdropRow />}
        {stickersOn(page.value).map((each) => (
          <Pick key={each} choice={id} value={each} label={t(`make.stickers.names.${each}`)}>
            <svg class="picture" viewBox="-0.5 -0.5 1 1" aria-hidden="true">
              <StickerArt id={each} />
            </svg>
          </Pick>
        ))}
      </span>
    </>
  );
}

export const STICKING: BuildTool = {
  id: 'stickers',
  group: 'make',
  name: 'make.stickers.name',
  Icon: StickersIcon,
  hint: ({ studio }) =>
    studio.get(StickerBook).page.value === 'backdrops' ? t('make.backdrops.hint') : t('make.stickers.hint'),
  pickUp({ studio, invention }) {
    const { page } = studio.get(StickerBook);
    if (page.peek() === 'backdrops' && invention.peek().view === 'top') page.value = 'faces';
  },
  down(builder, from) {
    const { page, dragged } = builder.studio.get(StickerBook);
    if (page.peek() === 'backdrops') return { up: () => builder.say(from, t('make.backdrops.hint')) };
    return dragOut(
      dragged,
      (to) => decalFor(builder, from, to),
      (decal) => stick(builder, decal, from.reach),
    );
  },
  Overlay: Ghost,
  Options: StickerStrip,
};
