import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Vertex } from '../../../../../invention/invention.ts';
import { t } from '../../../../i18n/translate.ts';
import { shortcutKey } from '../../../../ui/shortcut-key.ts';
import { pathOf } from '../../paper/paths.ts';
import type { Line } from '../geometry/lines.ts';
import { pathOfLine } from '../shared/gestures.ts';
import { BRUSH_WIDTH } from './cut-out.ts';
import type { PhotoDesk } from './photo-desk.ts';
import type { Photo } from './picture-file.ts';

const WAYS: Readonly<Record<string, Vertex>> = {
  ArrowLeft: [-8, 0],
  ArrowRight: [8, 0],
  ArrowUp: [0, -8],
  ArrowDown: [0, 8],
};

/** The photo, dimmed outside the cut. The brushes work on it as the tools do on the mat. */
export function CuttingBoard({ desk, photo }: { desk: PhotoDesk; photo: Photo }): JSX.Element {
  const { width, height } = photo.strength;
  const board = useRef<HTMLDivElement>(null);
  const tip = useSignal<Vertex | undefined>(undefined);
  const line = useSignal<Line>([]);
  useLayoutEffect(() => {
    board.current?.prepend(photo.canvas);
    board.current?.focus();
    return () => photo.canvas.remove();
  }, [photo]);

  function moveTo(point: Vertex, isPress = false): void {
    tip.value = point;
    if (isPress || line.peek().length > 0) line.value = [...line.peek(), point];
  }

  function drop(): void {
    line.value = [];
  }

  function lift(): void {
    if (line.peek().length > 0)
      desk.marks.value = [...desk.marks.peek(), { brush: desk.brush.peek(), line: line.peek() }];
    drop();
  }

  function onPointer(event: PointerEvent): void {
    const box = photo.canvas.getBoundingClientRect();
    const isPress = event.type === 'pointerdown' && event.button === 0;
    if (isPress) board.current?.setPointerCapture(event.pointerId);
    if (!event.isPrimary) drop();
    else
      moveTo(
        [((event.clientX - box.left) * width) / box.width, ((event.clientY - box.top) * height) / box.height],
        isPress,
      );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [x, y] = tip.peek() ?? [width / 2, height / 2];
    const [way, isHolding] = [WAYS[event.key], line.peek().length > 0];
    if (way) moveTo([Math.min(width, Math.max(0, x + way[0])), Math.min(height, Math.max(0, y + way[1]))]);
    else if (event.key === 'Escape' && isHolding) drop();
    else if ((event.ctrlKey || event.metaKey) && shortcutKey(event) === 'z') {
      if (isHolding) drop();
      else desk.undo();
    } else if (event.key === 'Enter' || event.key === ' ') {
      moveTo([x, y], true);
      if (isHolding || event.key === 'Enter') lift();
    } else return;
    event.preventDefault();
  }

  const cut = desk.cuts.value.flat().map(pathOf).join('');
  return (
    <div
      ref={board}
      class="photo-board true-colours"
      style={{ '--shape': width / height }}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys move a brush on it
      tabIndex={0}
      aria-label={t('make.photo.board')}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onPointerUp={lift}
      onPointerCancel={drop}
      onKeyDown={onKeyDown}
    >
      <svg viewBox={`0 0 ${width} ${height}`} class={desk.brush.value} aria-hidden="true">
        <path class="waste" d={`M0 0H${width}V${height}H0z${cut}`} />
        <path class="cut" d={cut} />
        <path class="stroke" d={pathOfLine(line.value)} stroke-width={BRUSH_WIDTH} />
        {tip.value && <circle cx={tip.value[0]} cy={tip.value[1]} r={BRUSH_WIDTH / 2} />}
      </svg>
    </div>
  );
}
