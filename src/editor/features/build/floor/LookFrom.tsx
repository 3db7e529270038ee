import type { JSX } from 'preact';
import type { View } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import { AboveIcon, SideIcon } from './icons.tsx';
import { seenFrom } from './views.ts';

/** A child may expect the other side of what she has built, so a note says what has happened to it. */
function lookFrom(builder: Builder, view: View): void {
  const before = builder.invention.peek();
  if (before.view === view) return;
  builder.choose(undefined);
  builder.selected.value = builder.pointer.value = undefined;
  builder.edit((invention) => seenFrom(invention, view));
  builder.camera.zoom.value = 1;
  if (before.pieces.length + before.parts.length + (before.tape?.length ?? 0) === 0) return;
  const back = { label: t('floor.look.back'), act: () => builder.travel('undo') };
  builder.message.value = {
    tone: 'tip',
    spot: builder.camera.middle.peek(),
    text: t(`floor.look.now.${view}`),
    fix: back,
  };
}

export function LookFrom(): JSX.Element {
  const builder = useBuilder();
  return (
    <section aria-label={t('floor.look.title')}>
      <h2>{t('floor.look.title')}</h2>
      {(['side', 'top'] as const).map((view) => (
        <button
          key={view}
          type="button"
          class="build-tool build-look"
          data-place={`build:look-${view}`}
          aria-pressed={builder.invention.value.view === view}
          onClick={() => lookFrom(builder, view)}
        >
          {view === 'side' ? <SideIcon /> : <AboveIcon />}
          {t(`floor.look.${view}`)}
        </button>
      ))}
    </section>
  );
}
