import { Maximize, ZoomIn, ZoomOut } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { MuteButton } from '../../../studio/SoundControls.tsx';
import { Slot } from '../../../studio/slots.tsx';
import { IconButton } from '../../../ui/buttons.tsx';
import { TapeBar } from '../floor/chosen-tape.tsx';
import { ARROW } from '../hand/arrow.tsx';
import { ChildsHand, play } from '../hand/playing.tsx';
import { HandleBar } from '../join/HandleBar.tsx';
import { useBuilder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';
import { FirstHint } from './FirstHint.tsx';
import { ZOOM_STEP } from './keys.ts';
import { Marks } from './Marks.tsx';
import { Mat } from './Mat.tsx';
import { Message } from './Message.tsx';
import { PieceBar } from './PieceBar.tsx';
import { PieceList } from './PieceList.tsx';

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
          data-place={factor ? undefined : 'whole-mat'}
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
      {builder.isPlaying.value ? t('build.hints.playing') : (builder.tool.value ?? ARROW).hint(builder)}
    </p>
  );
}

/** The mat, with all that floats over it. */
export function MatArea(): JSX.Element {
  const builder = useBuilder();
  const tool = builder.tool.value ?? ARROW;
  const isPlaying = builder.isPlaying.value;
  const begin = (point: Point): Gesture | undefined =>
    builder.isPlaying.peek()
      ? play(builder.studio.runtime, point)
      : (builder.tool.peek() ?? ARROW).down?.(builder, point);

  return (
    <div class="build-area">
      <div class="build-floor">
        <Mat
          builder={builder}
          toolId={isPlaying ? undefined : tool.id}
          keysHelp={isPlaying ? t('build.keysToPlay') : `${t('build.keys')} ${t('build.keysToTools')}`}
          begin={begin}
          onKey={(event) => tool.key?.(builder, event)}
        >
          {isPlaying ? <ChildsHand /> : <Marks />}
          {tool.Overlay && <tool.Overlay />}
        </Mat>
        <FirstHint />
        <PieceBar />
        <HandleBar />
        <TapeBar />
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
        {isPlaying && <Slot name="clockControls" />}
        {isPlaying && <MuteButton />}
        <ZoomButtons />
      </div>
    </div>
  );
}
