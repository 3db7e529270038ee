import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Lights, lightAt, PLACES, SIDE } from '../../../parts/screen/lights.ts';
import { clamp } from '../../../parts/shared/word.ts';
import { KEYS_HINT_ID } from '../../blocks/compositions/Footer.tsx';
import { t } from '../../i18n/translate.ts';
import { followPointer } from '../../ui/follow-pointer.ts';

const DIRECTIONS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** In pixels. A quick stroke is followed in steps of this, so that it skips no light. */
const STRIDE = 8;
/** Of a light's square, from its middle. Its corners are left out, so that a slanting stroke can pass between two. */
const REACH = 0.5;

interface GridProps {
  readonly lights: Lights;
  /** What a stroke has made so far, or nothing if it has been called off. */
  onDraft(lights: Lights | undefined): void;
  onChange(lights: Lights): void;
}

/** A button for each light. They share one tab stop, and the arrows go between them. */
export function Grid({ lights, onDraft, onChange }: GridProps): JSX.Element {
  const grid = useRef<HTMLDivElement>(null);
  const tabStop = useSignal(lightAt(2, 2));
  const focus = (x: number, y: number): void =>
    grid.current?.querySelectorAll('button')[y * SIDE + x]?.focus();
  useLayoutEffect(() => focus(2, 2), []);

  const painted = (stroke: Lights, isOn: boolean): Lights => (isOn ? lights | stroke : lights & ~stroke);

  const lightUnder = (clientX: number, clientY: number): Lights => {
    const { left, top, width } = grid.current?.getBoundingClientRect() ?? new DOMRect();
    const [across, down] = [((clientX - left) / width) * SIDE - 0.5, ((clientY - top) / width) * SIDE - 0.5];
    const [x, y] = [clamp(Math.round(across), [0, SIDE - 1]), clamp(Math.round(down), [0, SIDE - 1])];
    return Math.hypot(across - x, down - y) <= REACH ? lightAt(x, y) : 0;
  };
  const paint = (press: PointerEvent, first: Lights): void => {
    if (press.button !== 0 || !press.isPrimary) return;
    const isOn = !(lights & first);
    let [stroke, last] = [first, press];
    onDraft(painted(stroke, isOn));
    followPointer(press, {
      move(event) {
        const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
        const steps = Math.ceil(Math.hypot(dx, dy) / STRIDE);
        for (let step = 1; step <= steps; step++)
          stroke |= lightUnder(last.clientX + (dx * step) / steps, last.clientY + (dy * step) / steps);
        last = event;
        onDraft(painted(stroke, isOn));
      },
      finish: () => onChange(painted(stroke, isOn)),
      cancel: () => onDraft(undefined),
    });
  };
  const onKeyDown = (event: KeyboardEvent, fromX: number, fromY: number): void => {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.altKey) return;
    event.preventDefault();
    const [x, y] = [clamp(fromX + direction[0], [0, SIDE - 1]), clamp(fromY + direction[1], [0, SIDE - 1])];
    focus(x, y);
    if (event.shiftKey) onChange(painted(lightAt(fromX, fromY) | lightAt(x, y), true));
  };

  return (
    <div ref={grid} class="picture-grid" dir="ltr">
      {PLACES.flatMap((y) =>
        PLACES.map((x) => {
          const light = lightAt(x, y);
          return (
            <button
              key={light}
              type="button"
              aria-label={t('pictures.light', { x, y })}
              aria-describedby={KEYS_HINT_ID}
              aria-pressed={(lights & light) !== 0}
              tabIndex={light === tabStop.value ? 0 : -1}
              onFocus={() => (tabStop.value = light)}
              onPointerDown={(event) => paint(event, light)}
              onClick={({ detail }) => detail === 0 && onChange(lights ^ light)}
              onKeyDown={(event) => onKeyDown(event, x, y)}
            />
          );
        }),
      )}
    </div>
  );
}
