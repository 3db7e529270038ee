import './build.css';
import './compact.css';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { SoundTrouble } from '../../studio/SoundControls.tsx';
import { Toast } from '../../studio/Toast.tsx';
import { settlePiece } from './join/settle.ts';
import { PartsPanel } from './parts/PartsPanel.tsx';
import { onKeyAnywhere } from './room/keys.ts';
import { MatArea } from './room/MatArea.tsx';
import { RunControls } from './room/RunControls.tsx';
import { HandTools, ToolShelf } from './room/Tools.tsx';
import { useBuilder } from './state/builder.ts';

export function BuildView(): JSX.Element {
  const builder = useBuilder();
  useLayoutEffect(() => {
    builder.settle = (invention, name, reach) =>
      settlePiece(invention, name, reach, builder.studio.project.crickets.peek());
    const stopListening = builder.studio.listen('keydown', (event) => onKeyAnywhere(builder, event));
    return () => {
      stopListening();
      builder.cancel();
    };
  }, []);
  return (
    <div class="build">
      <ToolShelf />
      <div class="build-top">
        <HandTools />
        <RunControls />
      </div>
      <MatArea />
      <div class="build-parts">
        <PartsPanel />
      </div>
      <div class="news">
        <SoundTrouble />
        <Toast />
      </div>
    </div>
  );
}
