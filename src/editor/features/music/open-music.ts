import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { OpenPiece } from '../../blocks/pieces/open-piece.ts';
import { t } from '../../i18n/translate.ts';
import { Hearing } from '../../studio/hearing.ts';
import type { Studio } from '../../studio/studio.ts';
import {
  type PlaySettings,
  playSettingsOf,
  USUAL_SETTINGS,
  withPlaySettings,
} from './model/play-settings.ts';
import { blankScore, findPiece, isSilent, type Piece, type Score, withRoom } from './model/score.ts';
import { withScore } from './model/score-text.ts';
import { Player } from './player.ts';

/** What outlasts one opening of an editor. */
class MusicChoices {
  readonly isLooping: Signal<boolean> = signal(true);
}

/** The melody or rhythm that is open, and all that both editors can do to it. */
export class OpenMusic extends OpenPiece<Score> {
  private readonly gestures: Readonly<Record<keyof PlaySettings, object>> = { instrument: {}, tempo: {} };

  readonly piece: ReadonlySignal<Piece | undefined> = computed(() =>
    findPiece(this.project.program.value, this.definition.value?.name.key ?? ''),
  );
  readonly score: ReadonlySignal<Score> = computed(
    () => this.draft.value ?? withRoom(this.piece.value?.score ?? blankScore('melody')),
  );
  readonly settings: ReadonlySignal<PlaySettings> = computed(() =>
    this.piece.value ? playSettingsOf(this.project.program.value, this.piece.value) : USUAL_SETTINGS,
  );
  readonly player: Player;

  constructor(studio: Studio, key: string) {
    super(studio, key);
    this.player = new Player(
      () => this.score.peek(),
      () => this.settings.peek(),
      studio.get(MusicChoices).isLooping,
      studio.get(Hearing).speaker.audition(),
    );
  }

  write(score: Score, gesture?: object): void {
    const piece = this.piece.peek();
    if (piece) this.change(withScore(this.project.program.peek(), piece, score), gesture);
  }

  /** Changes to one setting, one after another, are undone as one. */
  changeSetting(setting: keyof PlaySettings, value: number): void {
    const piece = this.piece.peek();
    const settings = { ...this.settings.peek(), [setting]: value };
    const source = piece && withPlaySettings(this.project.program.peek(), piece, settings);
    if (source) this.project.changeSetup({ source }, this.gestures[setting]);
    this.news.value = t('music.onlyHere');
  }

  playOrStop(): void {
    if (this.player.isPlaying.peek()) {
      this.player.stop();
      return;
    }
    if (isSilent(this.score.peek())) this.news.value = t('music.nothingToHear');
    this.player.play();
  }
}
