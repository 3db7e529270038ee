import * as v from 'valibot';
import { FactsSchema } from '../../../../project/comments.ts';
import { Database } from '../../../model/storage/database.ts';
import { fileNameIn, type Trouble } from '../files/found.ts';
import { open } from '../files/work.ts';
import type { Card } from './class-work.ts';
import type { Test } from './exam.ts';

const CARDS = 'cards';
const TEST = 'test';

const TestSchema = v.object({ name: v.string(), text: v.string(), step: v.optional(v.number()) });
const CardSchema = v.object({
  id: v.string(),
  facts: FactsSchema,
  earlier: v.array(v.string()),
  file: v.union([v.string(), v.looseObject({ cause: v.string() })]),
});

const use: Database['use'] = (act) => new Database('katydid-class', [CARDS, TEST]).useOnce(act);

export function loadClass(): Promise<{ cards: Card[]; test: Test | undefined }> {
  return use(async (database) => {
    const [records, test]: [unknown[], unknown] = await Promise.all([
      database.getAll(CARDS),
      database.get(TEST, TEST),
    ]);
    const cards = records
      .filter((record) => v.is(CardSchema, record))
      .map(({ file, ...card }) => ({
        ...card,
        contents: open(
          fileNameIn(card.facts.path),
          typeof file === 'string' ? new TextEncoder().encode(file) : (file as Trouble),
        ),
      }));
    return { cards, test: v.is(TestSchema, test) ? test : undefined };
  });
}

export function keepTest(test: Test | undefined): Promise<unknown> {
  return use((database) => database.put(TEST, test, TEST));
}

/** Writes only what differs. */
export function keepCards(before: readonly Card[], now: readonly Card[]): Promise<unknown> {
  const [old, kept] = [new Set(before), new Set(now)];
  return use((database) => {
    const { store, done } = database.transaction(CARDS, 'readwrite');
    return Promise.all([
      done,
      ...before.filter((card) => !kept.has(card)).map(({ id }) => store.delete(id)),
      ...now
        .filter((card) => !old.has(card))
        .map(({ contents, ...card }) =>
          store.put({ ...card, file: 'cause' in contents ? contents : contents.text }, card.id),
        ),
    ]);
  });
}
