import { type Signal, useSignal } from '@preact/signals';
import { SeparatorHorizontal } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../../../parts/shared/word.ts';
import { isMirrored, t } from '../../../i18n/translate.ts';

const RANGE = [25, 80] as const;
const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: -5,
  ArrowLeft: -5,
  ArrowDown: 5,
  ArrowRight: 5,
  Home: -100,
  End: 100,
};

const across = (): number => (isMirrored() ? -1 : 1);

/** Shares the table between the invention and the Cricket. On a wide table they lie side by side. */
export function Divider({ share }: { share: Signal<number> }): JSX.Element {
  const handle = useRef<HTMLDivElement>(null);
  const isUpright = useSignal(false);
  const press = useRef<{ readonly event: PointerEvent; readonly share: number }>(undefined);
  const table = (): Element | null | undefined => handle.current?.closest('.table-room');

  useLayoutEffect(() => {
    const room = table();
    if (!room) return undefined;
    const observer = new ResizeObserver(() => {
      isUpright.value = getComputedStyle(room).flexDirection === 'row';
    });
    observer.observe(room);
    return () => observer.disconnect();
  }, []);

  function grab(event: PointerEvent): void {
    handle.current?.setPointerCapture(event.pointerId);
    press.current = { event, share: share.peek() };
  }

  function drag({ clientX, clientY, pointerId }: PointerEvent): void {
    const [from, room] = [press.current, table()];
    if (!from || !room || !handle.current?.hasPointerCapture(pointerId)) return;
    const moved = isUpright.peek()
      ? (across() * (clientX - from.event.clientX)) / room.clientWidth
      : (clientY - from.event.clientY) / room.clientHeight;
    share.value = clamp(from.share + 100 * moved, RANGE);
  }

  function step(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    share.value = clamp(share.peek() + by * (/Left|Right/.test(event.key) ? across() : 1), RANGE);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: an hr cannot draw a handle
    <div
      ref={handle}
      class="table-divider"
      role="separator"
      tabIndex={0}
      aria-label={t('build.divider')}
      aria-orientation={isUpright.value ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(share.value)}
      aria-valuemin={RANGE[0]}
      aria-valuemax={RANGE[1]}
      onPointerDown={grab}
      onPointerMove={drag}
      onKeyDown={step}
    >
      <SeparatorHorizontal aria-hidden />
    </div>
  );
}
