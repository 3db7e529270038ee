import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { kindsToPlug, type Placeable } from '../../../../language/body.ts';
import type { Point } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { DevicePicture } from '../../../parts/DevicePicture.tsx';
import { followDrag } from '../../../ui/follow-drag.ts';
import { useBuilder } from '../state/builder.ts';
import { partTool, placePart } from './part-tool.tsx';

/** A part is dragged onto the mat, or clicked and then put down with a second click. */
export function Tray(): JSX.Element {
  const builder = useBuilder();
  const { camera } = builder;
  const body = builder.studio.runtime.facing.value.body.value;
  const kinds = [
    ...(body === 'microbit' ? [body] : []),
    ...builder.studio.tools.offeredAmong(kindsToPlug(body)),
  ];
  const heading = useId();
  /** Only while it is not over the mat, which draws it itself. */
  const carried = useSignal<(Point & { readonly kind: Placeable }) | undefined>(undefined);
  const isInHand = (kind: Placeable): boolean => builder.tool.value?.id === partTool(kind).id;

  function drag(down: PointerEvent, kind: Placeable): void {
    let isLifted = false;
    followDrag(down, {
      move(event) {
        if (!isLifted) builder.choose(partTool(kind));
        isLifted = true;
        const spot = camera.spotAt(event);
        const isOver = !!camera.element?.contains(document.elementFromPoint(event.x, event.y));
        builder.pointer.value = isOver
          ? builder.pointAt(spot, event.pointerType === 'touch' ? 'finger' : 'mouse')
          : undefined;
        carried.value = isOver || !isInHand(kind) ? undefined : { kind, x: event.x, y: event.y };
      },
      end(isDropped) {
        const point = builder.pointer.peek();
        carried.value = undefined;
        if (!isInHand(kind)) return;
        if (isDropped && point) placePart(builder, kind, point);
        else builder.choose(undefined);
        if (point?.by === 'finger') builder.pointer.value = undefined;
      },
    });
  }

  function take({ detail }: MouseEvent, kind: Placeable): void {
    builder.choose(isInHand(kind) ? undefined : partTool(kind));
    if (detail === 0 && isInHand(kind)) builder.goToMat();
  }

  return (
    <section class="build-tray" aria-labelledby={heading}>
      <h2 id={heading}>{t('build.parts.tray')}</h2>
      <ul>
        {kinds.map((kind) => (
          <li key={kind}>
            <button
              type="button"
              data-kind={kind}
              data-place={`build:${partTool(kind).id}`}
              aria-pressed={isInHand(kind)}
              title={t(`part.${kind}.name`)}
              onPointerDown={(event) => drag(event, kind)}
              onClick={(event) => take(event, kind)}
            >
              <DevicePicture kind={kind} />
              {t(`part.${kind}.short`)}
            </button>
          </li>
        ))}
      </ul>
      {carried.value && (
        <div class="build-carried" style={{ translate: `${carried.value.x}px ${carried.value.y}px` }}>
          <DevicePicture kind={carried.value.kind} />
        </div>
      )}
    </section>
  );
}
