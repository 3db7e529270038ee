import { Maximize, ZoomIn, ZoomOut } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { IconButton } from '../../../ui/buttons.tsx';
import { ARROW } from '../hand/arrow.tsx';
import { Upright } from '../paper/scene.tsx';
import { Viewport } from '../scene/Viewport.tsx';
import { useBuilder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';
import { FirstHint } from './FirstHint.tsx';
import { onKeyOnMat, showCursor, ZOOM_STEP } from './keys.ts';
import { Marks } from './Marks.tsx';
import { Message } from './Message.tsx';
import { PieceBar } from './PieceBar.tsx';
import { PieceList } from './PieceList.tsx';
import { Pointers } from './pointers.ts';

function KeyboardCursor(): JSX.Element | null {
  const { pointer, gesture } = useBuilder();
  if (pointer.value?.by !== 'keys') return null;
  const cross = 'M-18 0h10M8 0h10M0-18v10M0 8v10';
  return (
    <Upright at={pointer.value}>
      <path d={cross} stroke="#fff" stroke-width="7" stroke-linecap="round" />
      <path d={cross} stroke="var(--focus)" stroke-width="3" stroke-linecap="round" />
      <circle r={gesture.value ? 6 : 2.5} fill="var(--focus)" stroke="#fff" stroke-width="1.5" />
    </Upright>
  );
}

function ZoomButtons(): JSX.Element {
  const { camera, selectedPiece } = useBuilder();
  const buttons = [
    { icon: ZoomIn, label: t('tools.zoomIn'), factor: ZOOM_STEP },
    { icon: ZoomOut, label: t('tools.zoomOut'), factor: 1 / ZOOM_STEP },
    { icon: Maximize, label: t('build.wholeMat'), factor: 0 },
  ];
  return (
    <div class="build-zoom" data-repeats>
      {buttons.map(({ icon, label, factor }) => (
        <IconButton
          key={factor}
          icon={icon}
          label={label}
          title={label}
          onClick={() => camera.zoomBy(factor, selectedPiece.peek())}
        />
      ))}
    </div>
  );
}

function Hint(): JSX.Element {
  const builder = useBuilder();
  return (
    <p class="build-hint" role="status">
      {(builder.tool.value ?? ARROW).hint(builder)}
    </p>
  );
}

/** The mat, with all that floats over it. */
export function MatArea(): JSX.Element {
  const builder = useBuilder();
  const keysHelp = useId();
  const tool = builder.tool.value ?? ARROW;
  const begin = (point: Point): Gesture | undefined => (builder.tool.peek() ?? ARROW).down?.(builder, point);
  const pointers = useMemo(() => new Pointers(builder, begin), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (tool.key?.(builder, event) || onKeyOnMat(builder, event, begin)) event.preventDefault();
  }

  function onBlur(): void {
    if (builder.gesture.peek()?.start.by === 'keys') builder.cancel();
  }

  return (
    <div class="build-area">
      <div class="build-floor">
        <div
          class="build-mat"
          role="application"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys move a cursor on it
          tabIndex={0}
          aria-label={t('build.mat')}
          aria-describedby={keysHelp}
          data-tool={tool.id}
          onPointerDown={(event) => pointers.down(event)}
          onPointerMove={(event) => pointers.move(event)}
          onPointerUp={(event) => pointers.up(event)}
          onPointerCancel={(event) => pointers.cancel(event)}
          onPointerLeave={() => pointers.leave()}
          onWheel={(event) => pointers.wheel(event)}
          onKeyDown={onKeyDown}
          onKeyUp={({ key }) => key === 'Tab' && showCursor(builder)}
          onBlur={onBlur}
        >
          <Viewport invention={builder.shown.value} camera={builder.camera}>
            <Marks />
            {tool.Overlay && <tool.Overlay />}
            <KeyboardCursor />
          </Viewport>
        </div>
        <p id={keysHelp} class="build-keys">
          {t('build.keys')}
        </p>
        <FirstHint />
        <PieceBar />
        <Message />
        <PieceList invention={builder.invention.value} />
      </div>
      {tool.Options && (
        <fieldset class="build-options" aria-label={t(tool.name)}>
          <tool.Options />
        </fieldset>
      )}
      <div class="build-foot">
        <Hint />
        <ZoomButtons />
      </div>
    </div>
  );
}
