import { effect, type Signal, signal, untracked } from '@preact/signals';
import { NO_NAME } from '../../../project/child.ts';
import { attempt } from '../../browser/attempt.ts';
import { CHILD_KEY } from '../../model/names.ts';
import { Names } from '../../studio/names.ts';
import type { Studio } from '../../studio/studio.ts';

/** When the child last touched the page. A tab without it has not been told who is making. */
const TOUCHED_KEY = 'katydid-touched';
/** A tab that has been left for this long has probably been left for the next child. */
const LONGEST_PAUSE = 30 * 60_000;
const LOOK_INTERVAL = 60_000;

function isRecent(): boolean {
  const touched = attempt(() => sessionStorage.getItem(TOUCHED_KEY));
  return !!touched && Date.now() - Number(touched) < LONGEST_PAUSE;
}

/** The page was reached by its address or a link, and not by a reload. */
function isNewVisit(): boolean {
  return performance
    .getEntriesByType('navigation')
    .some((entry) => 'type' in entry && entry.type !== 'reload');
}

/** One child's time in this tab. */
export class Turn {
  /** While it is not, the question cannot be put away unanswered. */
  readonly isKnown: Signal<boolean> = signal(!isNewVisit() && isRecent());
  private readonly names: Names;
  private isChanging = false;

  constructor(private readonly studio: Studio) {
    this.names = studio.get(Names);
    if (!this.isKnown.peek()) this.end();
    if (this.isRemoved()) this.forgetChild();
  }

  /** Opens her work, unless the page has yet to open any. */
  async begin(child: string): Promise<void> {
    if (this.isChanging) return;
    const { notices, project, session, view, windows } = this.studio;
    const isOther = child !== session.child.peek() && session.openId.peek() !== '';
    project.settled();
    this.become(child);
    if (isOther) {
      // Its news may offer to undo what the last child did.
      notices.dismissAlert();
      windows.close();
      view.value = 'blocks';
      this.isChanging = true;
      await session.resume().finally(() => (this.isChanging = false));
    }
    attempt(() => sessionStorage.setItem(TOUCHED_KEY, String(Date.now())));
    this.isKnown.value = true;
    this.names.isAsking.value = false;
  }

  /** Asks when names have been added, when hers has been removed, and when the tab has been left alone. */
  watch(): void {
    const { names, studio } = this;
    effect(() => {
      if (this.isRemoved()) untracked(() => this.forgetChild());
      const hasNames = names.present.value.length > 0;
      // Neither a teacher nor a show is interrupted.
      const isBusy = studio.windows.shown.value === 'teachers' || studio.windows.shown.value === 'show';
      if (!hasNames) names.isAsking.value = false;
      else if (!this.isKnown.value && !isBusy) names.isAsking.value = true;
    });
    effect(() => {
      if (!this.isKnown.value) return;
      const timer = setInterval(() => isRecent() || this.end(), LOOK_INTERVAL);
      // A computer that has just woken may be touched before the timer has looked.
      const touch = (): void =>
        isRecent() ? attempt(() => sessionStorage.setItem(TOUCHED_KEY, String(Date.now()))) : this.end();
      const stops = [studio.listen('pointerdown', touch), studio.listen('keydown', touch)];
      return () => {
        clearInterval(timer);
        for (const stop of stops) stop();
      };
    });
  }

  private isRemoved(): boolean {
    return this.studio.session.child.value !== NO_NAME && !this.names.current.value;
  }

  /** Her open project stays open, since it now shows under no name. */
  private forgetChild(): void {
    this.end();
    this.become(NO_NAME);
  }

  private become(child: string): void {
    attempt(() => sessionStorage.setItem(CHILD_KEY, child));
    this.studio.session.child.value = child;
  }

  private end(): void {
    attempt(() => sessionStorage.removeItem(TOUCHED_KEY));
    this.isKnown.value = false;
  }
}
