import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Bounds } from '../../../../invention/geometry/polygon.ts';
import { useBuilder } from '../state/builder.ts';

const EDGE = 6;

interface BesideProps {
  readonly class: string;
  readonly bounds: Bounds;
  /** In pixels. */
  readonly gap: number;
  readonly children: ComponentChildren;
}

/** Stands above something on the mat, or else below it, and always in sight. */
export function Beside({ class: look, bounds, gap, children }: BesideProps): JSX.Element {
  const { camera } = useBuilder();
  const box = useRef<HTMLDivElement>(null);
  const upper = camera.pixelsOf({ x: (bounds.left + bounds.right) / 2, y: bounds.top });
  const lower = camera.pixelsOf({ x: 0, y: bounds.bottom });
  const [across, down] = camera.size.value;
  useLayoutEffect(() => {
    if (!box.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = box.current;
    const within = (wished: number, most: number): number => Math.max(EDGE, Math.min(wished, most - EDGE));
    const [above, below] = [upper.y - gap - height, lower.y + gap];
    const top = above >= EDGE || below + height > down ? above : below;
    style.translate = `${within(upper.x - width / 2, across - width)}px ${within(top, down - height)}px`;
  });
  return (
    <div ref={box} class={`build-beside ${look}`}>
      {children}
    </div>
  );
}
