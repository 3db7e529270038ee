import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { PieceDialog } from '../../blocks/pieces/PieceDialog.tsx';
import type { Opening, PieceKind } from '../../blocks/pieces/pieces.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { SoundTrouble } from '../../studio/SoundControls.tsx';
import { pictureOf } from './block-picture.ts';
import { MelodyEditor } from './melody/MelodyEditor.tsx';
import { definitionAs } from './model/pieces.ts';
import { commandsFor } from './model/play-settings.ts';
import { blankScore, findPiece, type Kind } from './model/score.ts';
import { printScore } from './model/score-text.ts';
import { OpenMusic } from './open-music.ts';
import { RhythmEditor } from './rhythm/RhythmEditor.tsx';

function MusicDialog({ kind, opening }: { kind: Kind; opening: Opening }): JSX.Element {
  const studio = useStudio();
  const openPiece = useMemo(() => new OpenMusic(studio, opening.key), []);
  useLayoutEffect(() => () => openPiece.player.stop(), []);
  return (
    <PieceDialog
      opening={opening}
      openPiece={openPiece}
      category="sound"
      commandsAbove={() => commandsFor(kind, openPiece.settings.peek())}
      play={() => openPiece.playOrStop()}
    >
      {kind === 'melody' ? <MelodyEditor openPiece={openPiece} /> : <RhythmEditor openPiece={openPiece} />}
      <SoundTrouble />
    </PieceDialog>
  );
}

export function musicKind(kind: Kind): PieceKind {
  return {
    say: (phrase) => t(`music.${kind}.${phrase}`),
    menuLabel: (item) => t(`music.${kind}.menu.${item}`),
    blank: (name) => printScore(name, blankScore(kind)),
    definitionAs(program, key, name) {
      const piece = findPiece(program, key);
      return piece ? definitionAs(program, piece, name) : '';
    },
    miniature: (program, key) => pictureOf(findPiece(program, key)?.score ?? blankScore(kind)),
    Editor: ({ opening }) => <MusicDialog kind={kind} opening={opening} />,
  };
}
