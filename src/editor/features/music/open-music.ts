import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { OpenComposition } from '../../blocks/compositions/open-composition.ts';
import { t } from '../../i18n/translate.ts';
import { Hearing } from '../../studio/hearing.ts';
import type { Studio } from '../../studio/studio.ts';
import {
  type PlaySettings,
  playSettingsOf,
  USUAL_SETTINGS,
  withPlaySettings,
} from './model/play-settings.ts';
import {
  blankScore,
  type Composition,
  findComposition,
  isSilent,
  type Score,
  withRoom,
} from './model/score.ts';
import { withScore } from './model/score-text.ts';
import { Player } from './player.ts';

/** What outlasts one opening of an editor. */
class MusicChoices {
  readonly isLooping: Signal<boolean> = signal(true);
}

/** The melody or rhythm that is open, and all that both editors can do to it. */
export class OpenMusic extends OpenComposition<Score> {
  private readonly gestures: Readonly<Record<keyof PlaySettings, object>> = { instrument: {}, tempo: {} };

  readonly composition: ReadonlySignal<Composition | undefined> = computed(() =>
    findComposition(this.project.program.value, this.definition.value?.name.key ?? ''),
  );
  readonly score: ReadonlySignal<Score> = computed(
    () => this.draft.value ?? withRoom(this.composition.value?.score ?? blankScore('melody')),
  );
  readonly settings: ReadonlySignal<PlaySettings> = computed(() =>
    this.composition.value
      ? playSettingsOf(this.project.program.value, this.composition.value)
      : USUAL_SETTINGS,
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
    const composition = this.composition.peek();
    if (composition) this.change(withScore(this.project.program.peek(), composition, score), gesture);
  }

  /** Changes to one setting, one after another, are undone as one. */
  changeSetting(setting: keyof PlaySettings, value: number): void {
    const composition = this.composition.peek();
    const settings = { ...this.settings.peek(), [setting]: value };
    const source = composition && withPlaySettings(this.project.program.peek(), composition, settings);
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
