import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { CompositionDialog } from '../../blocks/compositions/CompositionDialog.tsx';
import type { CompositionKind, Opening } from '../../blocks/compositions/compositions.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { SoundTrouble } from '../../studio/SoundControls.tsx';
import { pictureOf } from './block-picture.ts';
import { MelodyEditor } from './melody/MelodyEditor.tsx';
import { definitionAs } from './model/compositions.ts';
import { commandsFor } from './model/play-settings.ts';
import { blankScore, findComposition, type Kind } from './model/score.ts';
import { printScore } from './model/score-text.ts';
import { OpenMusic } from './open-music.ts';
import { RhythmEditor } from './rhythm/RhythmEditor.tsx';

function MusicDialog({ kind, opening }: { kind: Kind; opening: Opening }): JSX.Element {
  const studio = useStudio();
  const openComposition = useMemo(() => new OpenMusic(studio, opening.key), []);
  useLayoutEffect(() => () => openComposition.player.stop(), []);
  return (
    <CompositionDialog
      opening={opening}
      openComposition={openComposition}
      category="sound"
      commandsAbove={() => commandsFor(kind, openComposition.settings.peek())}
      play={() => openComposition.playOrStop()}
    >
      {kind === 'melody' ? (
        <MelodyEditor openComposition={openComposition} />
      ) : (
        <RhythmEditor openComposition={openComposition} />
      )}
      <SoundTrouble />
    </CompositionDialog>
  );
}

export function musicKind(kind: Kind): CompositionKind {
  return {
    say: (phrase) => t(`music.${kind}.${phrase}`),
    menuLabel: (item) => t(`music.${kind}.menu.${item}`),
    blank: (name) => printScore(name, blankScore(kind)),
    definitionAs(program, key, name) {
      const composition = findComposition(program, key);
      return composition ? definitionAs(program, composition, name) : '';
    },
    miniature: (program, key) => pictureOf(findComposition(program, key)?.score ?? blankScore(kind)),
    Editor: ({ opening }) => <MusicDialog kind={kind} opening={opening} />,
  };
}
