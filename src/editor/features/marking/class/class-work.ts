import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Note } from '../../../../project/comments.ts';
import { t } from '../../../i18n/translate.ts';
import { randomName } from '../../../model/storage/sitting.ts';
import { Notes } from '../../../model/teachers-notes.ts';
import type { Studio } from '../../../studio/studio.ts';
import { distinct, pair, SAME_CARD, SAME_TASK, SAME_WORK } from '../files/arrivals.ts';
import { sortOut } from '../files/find-files.ts';
import { type LeftOut, troubleOf } from '../files/found.ts';
import type { Given } from '../files/given.ts';
import { readWork, type Work } from '../files/work.ts';
import type { Test } from './exam.ts';
import { keepCards, keepTest, loadClass } from './kept-class.ts';

const MOST_CARDS = 1000;
const byName = new Intl.Collator(undefined, { numeric: true });

/** One child's work on the list. A corrected file takes over its id, and so the teacher's note. */
export interface Card extends Work {
  readonly id: string;
  /** The fingerprints of the files that it has replaced, so that they do not come back with their folder. */
  readonly earlier: readonly string[];
}

/** The class's files and their test, kept in the browser until the list is cleared. */
export class ClassWork {
  readonly test: Signal<Test | undefined> = signal(undefined);
  /** The file that was the test before she chose a lesson's challenge, or none. */
  readonly earlierTest: Signal<Test | undefined> = signal(undefined);
  readonly cards: Signal<readonly Card[]> = signal([]);
  /** Each card's name, with a number if another has the same. */
  readonly labels: ReadonlySignal<ReadonlyMap<Card, string>> = computed(() => labelsOf(this.cards.value));
  /** Those that later files took the place of. They may have been other pupils' after all. */
  readonly replaced: Signal<readonly Card[]> = signal([]);
  /** Of the files that were last given. */
  readonly leftOut: Signal<readonly LeftOut[]> = signal([]);
  readonly foundNothing: Signal<boolean> = signal(false);
  readonly jobs: Signal<number> = signal(0);
  readonly unsaved: Signal<{ readonly cards?: boolean; readonly test?: boolean }> = signal({});
  private stored: readonly Card[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly studio: Studio) {
    void this.inTurn(async () => {
      const { cards = [], test } = (await loadClass().catch(() => undefined)) ?? {};
      this.stored = cards;
      this.cards.value = sorted(cards);
      this.test.value = test;
    });
    studio.get(Notes).restorings.subscribe(() => void this.inTurn(() => this.takeUpNotes()));
  }

  chooseTest(test: Test | undefined): Promise<void> {
    return this.inTurn(() => this.setTest(test));
  }

  /** Undo brings them back, beside any that have been handed in since. */
  remove(removed: readonly Card[], news: string): Promise<void> {
    const { notices } = this.studio;
    const stayed = new Set(this.cards.peek().map(({ id }) => id));
    const undo = (): void => {
      notices.dismissAlert();
      void this.inTurn(() => {
        const now = this.cards.peek();
        const back = pair(
          removed,
          now.filter(({ id }) => !stayed.has(id)),
          SAME_CARD,
        );
        return this.setCards([
          ...now,
          ...removed.filter((old) => !back.has(old) && !now.some(({ id }) => id === old.id)),
        ]);
      });
    };
    notices.showAlert(news, { label: t('tools.undo'), act: undo });
    return this.inTurn(() => {
      this.replaced.value = this.replaced.peek().filter((old) => !removed.some(({ id }) => id === old.id));
      this.leftOut.value = [];
      return this.setCards(this.cards.peek().filter((card) => !removed.includes(card)));
    });
  }

  /** A note stays with the file that it was written about. */
  keepBoth(): Promise<void> {
    return this.inTurn(() => {
      const notes = this.studio.get(Notes).all.peek();
      const all = [...this.cards.peek()];
      for (const old of this.replaced.peek()) {
        const at = all.findIndex(({ id }) => id === old.id);
        const newer = all[at];
        if (!newer) continue;
        const isAboutOld = notes.get(old.id)?.facts.fingerprint === old.facts.fingerprint;
        const [oldId, newId] = isAboutOld ? [old.id, randomName()] : [randomName(), old.id];
        all[at] = { ...old, id: oldId, earlier: [] };
        all.push({ ...newer, id: newId, earlier: [] });
      }
      this.replaced.value = [];
      return this.setCards(all);
    });
  }

  handIn(given: readonly Given[]): Promise<void> {
    return this.inTurn(async () => {
      const { test, work, leftOut } = await sortOut(given, !!this.test.peek(), navigator.language);
      const arrivals = distinct(await readWork(work.slice(0, MOST_CARDS)));
      const { cards, replaced, surplus } = this.withArrivals(arrivals);
      const unseated = [...surplus, ...work.slice(MOST_CARDS)].map(({ path }) => ({
        path,
        trouble: troubleOf('noRoom'),
      }));
      await batch(() => {
        this.replaced.value = [...this.replaced.peek(), ...replaced];
        if (!test || given.length > 1 || work.length > 0) this.leftOut.value = [...leftOut, ...unseated];
        this.foundNothing.value = work.length === 0 && !test;
        return Promise.all([test && this.setTest(test), this.setCards(cards)]);
      });
    });
  }

  /** Those with no card on the list. */
  private loneNotes(): Note[] {
    const listed = new Set(this.cards.peek().map(({ id }) => id));
    return [...this.studio.get(Notes).all.peek().values()].filter(({ id }) => !listed.has(id));
  }

  /** A file from Save all may bring notes about work that is on the list already. */
  private async takeUpNotes(): Promise<void> {
    const [cards, notes] = [this.cards.peek(), this.studio.get(Notes).all.peek()];
    const bare = cards.filter(({ id }) => !notes.has(id));
    const noted = pair(bare, this.loneNotes(), SAME_WORK);
    const withNote = (card: Card): Card => {
      const note = noted.get(card);
      return note ? { ...card, id: note.id } : card;
    };
    if (noted.size > 0) await this.setCards(cards.map(withNote));
  }

  private withArrivals(arrivals: readonly Work[]): {
    cards: Card[];
    replaced: Card[];
    surplus: Work['facts'][];
  } {
    const cards = new Map(this.cards.peek().map((card) => [card.id, card]));
    const listed = pair(arrivals, [...cards.values()], SAME_CARD);
    const noted = pair(
      arrivals.filter((each) => !listed.has(each)),
      this.loneNotes(),
      SAME_TASK,
    );
    const replaced: Card[] = [];
    const surplus: Work['facts'][] = [];
    for (const work of arrivals) {
      const old = listed.get(work);
      const id = old?.id ?? noted.get(work)?.id ?? randomName();
      const earlier = old ? [...old.earlier, old.facts.fingerprint] : [];
      if (earlier.includes(work.facts.fingerprint)) continue;
      if (old) replaced.push(old);
      // A file that comes alone has no others to show which part of its path is the name.
      const keepsName = old && !work.facts.isSigned;
      const facts = keepsName ? { ...work.facts, child: old.facts.child } : work.facts;
      if (old || cards.size < MOST_CARDS) cards.set(id, { ...work, facts, id, earlier });
      else surplus.push(facts);
    }
    return { cards: [...cards.values()], replaced, surplus };
  }

  /** One thing at a time, so that a second drop sees what the first has added. */
  private inTurn(job: () => Promise<unknown>): Promise<void> {
    this.jobs.value = this.jobs.peek() + 1;
    const done = this.queue
      .then(job)
      .catch(reportError)
      .then(() => void this.jobs.value--);
    this.queue = done;
    return done;
  }

  private async setTest(test: Test | undefined): Promise<void> {
    this.test.value = test;
    await this.store('test', keepTest(test));
  }

  private async setCards(cards: readonly Card[]): Promise<void> {
    this.cards.value = sorted(cards);
    if (await this.store('cards', keepCards(this.stored, cards))) this.stored = cards;
  }

  private async store(what: 'cards' | 'test', storing: Promise<unknown>): Promise<boolean> {
    const isStored = await storing.then(
      () => true,
      () => false,
    );
    this.unsaved.value = { ...this.unsaved.peek(), [what]: !isStored };
    return isStored;
  }
}

function sorted(cards: readonly Card[]): Card[] {
  return cards.toSorted(
    (a, b) =>
      byName.compare(a.facts.child, b.facts.child) ||
      byName.compare(a.facts.path, b.facts.path) ||
      byName.compare(a.id, b.id),
  );
}

function labelsOf(cards: readonly Card[]): Map<Card, string> {
  const counts = new Map<string, number>();
  const numbers = cards.map(({ facts: { child } }) =>
    counts.set(child, (counts.get(child) ?? 0) + 1).get(child),
  );
  return new Map(
    cards.map((card, at) => {
      const { child } = card.facts;
      return [card, counts.get(child) === 1 ? child : `${child} (${numbers[at]})`];
    }),
  );
}
