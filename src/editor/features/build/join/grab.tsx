// Dragging a joint or a part with the Arrow.
import { type Signal, signal } from '@preact/signals';
import { RotateCw } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Invention } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { remove } from '../edits/pieces.ts';
import { Upright, useScene } from '../paper/scene.tsx';
import { Landing } from '../parts/part-tool.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';
import { type Handle, handlesOf, isOf } from './handles.ts';
import { carryOut } from './joining-tool.tsx';
import { PlanPreview } from './PlanPreview.tsx';
import type { Plan } from './rules/plan.ts';

/** In pixels. A part that is let go this far outside the mat's frame goes back to the table. */
const OUTSIDE = 10;

class Moving {
  /** What letting go would do. */
  readonly outcome: Signal<{ readonly handle: Handle; readonly after: Plan | Invention } | undefined> =
    signal(undefined);
}

export function takeBack(builder: Builder, thing: Handle['thing']): void {
  builder.remove(thing);
  builder.studio.notices.announce(t('build.parts.takenBack'));
}

function isOutside({ camera }: Builder, point: Point): boolean {
  const [{ x, y }, [across, down]] = [camera.pixelsOf(point), camera.size.peek()];
  return Math.max(-x, -y, x - across, y - down) > OUTSIDE;
}

export function grab(builder: Builder, handle: Handle, from: Point): Gesture {
  const { thing, spot, moveTo, isAim } = handle;
  const { outcome } = builder.studio.get(Moving);
  const isLeaving = (point: Point): boolean => thing.kind === 'part' && !isAim && isOutside(builder, point);
  const afterDrop = (point: Point): Plan | Invention | undefined =>
    moveTo?.(
      builder.camera.keepOnMat({ x: spot.x + point.x - from.x, y: spot.y + point.y - from.y }),
      point.reach,
    );
  const cancel = (): void => {
    outcome.value = undefined;
  };
  builder.selected.value = thing;
  return {
    move(point) {
      const after = isLeaving(point) ? undefined : afterDrop(point);
      outcome.value = after && { handle, after };
      // The joint is drawn as a ghost where it would go.
      if (moveTo)
        builder.preview(after && !('says' in after) ? after : remove(builder.invention.peek(), thing));
    },
    up(point, isTap) {
      cancel();
      if (isTap) return;
      const after = afterDrop(point);
      if (isLeaving(point)) takeBack(builder, thing);
      else if (!after) builder.say(spot, t('build.moveWheels'));
      else if (!('says' in after)) builder.edit(() => after);
      else if (carryOut(builder, after))
        builder.selected.value = { kind: 'joint', index: builder.invention.peek().joints.length - 1 };
    },
    cancel,
  };
}

export function Ring({ handle, colour = 'var(--focus)' }: { handle: Handle; colour?: string }): JSX.Element {
  const radius = handle.radius / useScene().pixel.value + 7;
  return (
    <Upright at={handle.spot}>
      <g class="build-handle" fill="none">
        {handle.isAim ? (
          <>
            <circle r="13" fill="#fff" stroke={colour} stroke-width="2" />
            <RotateCw x={-8} y={-8} size={16} color={colour} strokeWidth={3} />
          </>
        ) : (
          <>
            <circle r={radius} stroke="#fff" stroke-width="4.5" />
            <circle
              r={radius}
              stroke={colour}
              stroke-width="2.5"
              stroke-dasharray="6"
              stroke-linecap="round"
            />
          </>
        )}
      </g>
    </Upright>
  );
}

/** Rings the chosen joint or part, and shows where it would go while it is dragged. */
export function ChosenHandles(): JSX.Element | null {
  const { studio, shown, selected, gesture, invention } = useBuilder();
  const { handle, after } = studio.get(Moving).outcome.value ?? {};
  if (after && 'says' in after) return <PlanPreview plan={after} />;
  if (!selected.value || (gesture.value && !after && shown.value !== invention.value)) return null;
  const part = handle && !handle.isAim && after?.parts[handle.thing.index];
  const isSecondClip = handle?.spot !== invention.value.parts[handle?.thing.index ?? -1];
  return (
    <>
      {part && <Landing part={isSecondClip ? { ...part, on: part.on2 } : part} />}
      {handlesOf(shown.value, studio.project.crickets.value).map(
        (each, index) => isOf(each, selected.value) && <Ring key={index} handle={each} />,
      )}
    </>
  );
}
