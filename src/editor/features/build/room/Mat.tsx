import './mat.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { Upright } from '../paper/scene.tsx';
import { Viewport } from '../scene/Viewport.tsx';
import type { Builder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';
import { onKeyOnMat } from './keys.ts';
import { Pointers } from './pointers.ts';

function KeyboardCursor({ builder: { pointer, gesture } }: { builder: Builder }): JSX.Element | null {
  if (pointer.value?.by !== 'keys') return null;
  const cross = 'M-18 0h10M8 0h10M0-18v10M0 8v10';
  return (
    <Upright at={pointer.value}>
      <g class="build-cursor" stroke-linecap="round">
        <path d={cross} stroke="#fff" stroke-width="7" />
        <path d={cross} stroke="var(--focus)" stroke-width="3" />
        <circle r={gesture.value ? 6 : 2.5} fill="var(--focus)" stroke="#fff" stroke-width="1.5" />
      </g>
    </Upright>
  );
}

interface MatProps {
  readonly builder: Builder;
  /** Names the mouse's cursor. */
  readonly toolId?: string;
  readonly keysHelp: string;
  /** What a press does. Only the first that is given is used. */
  begin(point: Point): Gesture | undefined;
  /** Hears a key first, and says whether it has used it. */
  onKey?(event: KeyboardEvent): boolean | undefined;
  /** Drawn over the invention. */
  readonly children: ComponentChildren;
}

/** The live invention, under the mouse, the fingers and the keys. */
export function Mat({ builder, toolId = 'hand', keysHelp, begin, onKey, children }: MatProps): JSX.Element {
  const helpId = useId();
  const pointers = useMemo(() => new Pointers(builder, begin), []);
  return (
    <>
      <div
        class="build-mat true-colours"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys move a cursor on it
        tabIndex={0}
        aria-label={t('build.mat')}
        aria-describedby={helpId}
        data-tool={toolId}
        data-place="build-mat"
        onPointerDown={(event) => pointers.down(event)}
        onPointerMove={(event) => pointers.move(event)}
        onPointerUp={(event) => pointers.up(event)}
        onPointerCancel={(event) => pointers.cancel(event)}
        onPointerLeave={() => pointers.leave()}
        onWheel={(event) => pointers.wheel(event)}
        onKeyDown={(event) => (onKey?.(event) || onKeyOnMat(builder, event, begin)) && event.preventDefault()}
        onKeyUp={({ key }) => key === 'Tab' && builder.showCursor()}
        onBlur={() => builder.gesture.peek()?.start.by === 'keys' && builder.cancel()}
      >
        <Viewport invention={builder.shown.value} camera={builder.camera}>
          {children}
          <KeyboardCursor builder={builder} />
        </Viewport>
      </div>
      <KeysHelp id={helpId} builder={builder} text={keysHelp} />
    </>
  );
}

/** It keeps out of the cursor's way. */
function KeysHelp({ id, builder, text }: { id: string; builder: Builder; text: string }): JSX.Element {
  const { camera, pointer } = builder;
  const cursor = pointer.value?.by === 'keys' ? pointer.value : undefined;
  const isCursorLow = cursor && camera.pixelsOf(cursor).y > 0.75 * camera.size.value[1];
  return (
    <p id={id} class="build-keys" hidden={!cursor} data-is-above={isCursorLow}>
      {text}
    </p>
  );
}
