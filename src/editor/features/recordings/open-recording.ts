import { batch, computed, type Signal, signal } from '@preact/signals';
import { utf8Length } from '../../../language/limits.ts';
import { recordedOf } from '../../../language/recordings.ts';
import type { Recording } from '../../../language/tree.ts';
import { BLANK_CUT, type Cut, lengthOf, MOST_SHIFT } from '../../../parts/soundbox/recorded.ts';
import { writeProject } from '../../../project/project-text.ts';
import { MAX_PROJECT_BYTES, tooBig } from '../../../project/refusal.ts';
import { decodeSound } from '../../../synth/adpcm.ts';
import { OpenComposition } from '../../blocks/compositions/open-composition.ts';
import { withReprinted } from '../../blocks/compositions/source.ts';
import { t } from '../../i18n/translate.ts';
import { type Identity, identityOf } from '../../model/identity.ts';
import { Hearing } from '../../studio/hearing.ts';
import { previewSound } from '../../studio/preview.ts';
import type { Studio } from '../../studio/studio.ts';
import { eachFrame } from '../../ui/frames.ts';
import { record } from './microphone.ts';
import { channelsOf, type Take, takeOf } from './take.ts';

/** A file is unpacked whole, and a bigger one could take more memory than a tablet has. */
const MOST_FILE_MEGABYTES = 12;

export interface Level {
  readonly time: number;
  readonly level: number;
}

/** The recording that is open in its editor. */
export class OpenRecording extends OpenComposition<Cut> {
  readonly cut = computed(() => this.draft.value ?? this.recording.value?.cut ?? BLANK_CUT);
  readonly samples = computed(() => {
    const sound = this.project.sounds.value?.[this.cut.value.key];
    return sound ? decodeSound(sound) : undefined;
  });
  readonly activity: Signal<'asking' | 'recording' | 'reading' | undefined> = signal(undefined);
  /** What the microphone has heard so far. */
  readonly levels: Signal<readonly Level[]> = signal([]);
  /** From 0 to 1, while it is being played. */
  readonly progress: Signal<number | undefined> = signal(undefined);
  /** Why nothing new was kept. */
  readonly trouble: Signal<string> = signal('');

  private readonly recording = computed((): Recording | undefined =>
    this.definition.value?.kind === 'recording' ? this.definition.value : undefined,
  );
  private readonly home: Identity;
  private isClosed = false;
  private releaseMicrophone?: () => void;
  private stopFrames?: () => void;

  constructor(studio: Studio, key: string) {
    super(studio, key);
    this.home = identityOf(studio.project.setup.peek());
  }

  edit(change: Partial<Cut>, gesture?: object): void {
    const recording = this.recording.peek();
    if (!recording) return;
    this.stopPlaying();
    this.trouble.value = '';
    const changed = { ...recording, cut: { ...recording.cut, ...change } };
    this.change(withReprinted(this.project.program.peek(), changed), gesture);
  }

  /** Makes a change and plays the result. */
  tryOut(change: Partial<Cut>): void {
    if (!this.canEdit || Math.abs(change.shift ?? 0) > MOST_SHIFT) return;
    this.edit(change);
    this.play();
  }

  get canEdit(): boolean {
    return !!this.samples.value && !this.activity.value;
  }

  playOrStop(): void {
    if (this.progress.peek() === undefined) this.play();
    else this.stopPlaying();
  }

  recordOrStop(): void {
    const activity = this.activity.peek();
    if (activity) {
      this.stopRecording();
      return;
    }
    this.begin('asking');
    this.levels.value = [];
    this.releaseMicrophone = record({
      onLevel: (time, level) => {
        this.activity.value = 'recording';
        this.levels.value = [...this.levels.peek(), { time, level }];
      },
      onFault: (fault) => this.end(t(`recordings.microphone.${fault}`)),
      onEnd: (recorded) => void this.keepRecorded(recorded),
    });
  }

  async openFile(file: File): Promise<void> {
    if (this.activity.peek()) return;
    const { name, size } = file;
    if (size === 0) return this.end(t('recordings.file.empty', { name }));
    if (size > MOST_FILE_MEGABYTES * 1024 * 1024)
      return this.end(t('recordings.file.tooBig', { name, megabytes: MOST_FILE_MEGABYTES }));
    this.begin('reading');
    const channels = await channelsOf(file);
    const take = channels && takeOf(channels);
    if (!take)
      return this.end(t(channels ? 'recordings.file.silent' : 'recordings.file.unreadable', { name }));
    if (this.keep(take) && take.wasTooLong) this.news.value = t('recordings.file.tooLong', { name });
  }

  override undo(): void {
    this.stopPlaying();
    super.undo();
  }

  override redo(): void {
    this.stopPlaying();
    super.redo();
  }

  /** What has been said up to now is still kept. */
  close(): void {
    this.isClosed = true;
    this.stopPlaying();
    this.stopRecording();
  }

  private play(): void {
    const recording = this.recording.peek();
    if (!recording || !this.canEdit) return;
    this.stopPlaying();
    previewSound(this.studio, recordedOf(recording));
    const start = performance.now();
    this.progress.value = 0;
    this.stopFrames = eachFrame(() => {
      const progress = (performance.now() - start) / lengthOf(recording.cut);
      this.progress.value = progress < 1 ? progress : undefined;
      return progress < 1;
    });
  }

  private stopPlaying(): void {
    this.stopFrames?.();
    this.progress.value = undefined;
    this.studio.get(Hearing).speaker.preview();
  }

  private stopRecording(): void {
    this.releaseMicrophone?.();
    if (this.activity.peek() === 'asking') this.activity.value = undefined;
  }

  private begin(activity: 'asking' | 'reading'): void {
    this.stopPlaying();
    this.trouble.value = '';
    this.news.value = '';
    this.activity.value = activity;
  }

  private end(trouble = ''): void {
    this.activity.value = undefined;
    this.trouble.value = trouble;
    if (trouble && this.isClosed) this.studio.notices.showToast(trouble);
  }

  private async keepRecorded(recorded: Blob): Promise<void> {
    this.begin('reading');
    // One that is stopped at once has nothing in it to read.
    const take = takeOf((await channelsOf(recorded)) ?? []);
    if (take) this.keep(take);
    else this.end(t('recordings.microphone.silent'));
  }

  private keep({ sound, cut }: Take): boolean {
    const { project } = this;
    const fits =
      utf8Length(writeProject(project.history.present.peek())) + sound.length + 100 <= MAX_PROJECT_BYTES;
    this.end(fits ? '' : t('recordings.noRoom', { megabytes: tooBig(MAX_PROJECT_BYTES).megabytes }));
    if (!fits || !this.recording.peek() || identityOf(project.setup.peek()) !== this.home) return false;
    const gesture = {};
    batch(() => {
      project.addSound(cut.key, sound, gesture);
      this.edit(cut, gesture);
    });
    if (!this.isClosed) this.play();
    return true;
  }
}
