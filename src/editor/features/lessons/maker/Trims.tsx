import type { ComponentChildren, JSX } from 'preact';
import { DEVICE_KINDS } from '../../../../language/kit.ts';
import { OPERATORS } from '../../../../language/operators.ts';
import { WORDS } from '../../../../language/words/index.ts';
import { CATEGORIES, type Category } from '../../../../parts/shared/word.ts';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { Words } from '../card/Words.tsx';
import { BLOCK_NAMES, NOTHING, OTHER_BLOCKS } from '../format/trim.ts';
import { withValue } from './draft.ts';
import { Warning } from './fields.tsx';
import { blockWords } from './labels.ts';
import type { Maker } from './maker.ts';
import { blocksIn, type Needs, needsOf } from './needs.ts';

type Trim = keyof Needs;

const ALL: Needs = { palette: BLOCK_NAMES, tray: DEVICE_KINDS };

function categoryOf(name: string): Category | undefined {
  const others: Readonly<Record<string, Category>> = OTHER_BLOCKS;
  return [...WORDS, ...OPERATORS].find((word) => word.name === name)?.category ?? others[name];
}

function wordsFor(trim: Trim, name: string): string {
  const kind = trim === 'tray' && DEVICE_KINDS.find((each) => each === name);
  return kind ? t(`part.${kind}.name`) : blockWords(name);
}

/** With no names, all are offered. */
function offer(maker: Maker, trim: Trim, names: readonly string[] | undefined): void {
  const line = names ? ALL[trim].filter((name) => names.includes(name)).join(', ') || NOTHING : '';
  maker.change(withValue(maker.draft.peek(), trim, line));
}

/** What the steps so far and the project on the screen use. */
function inUse({ studies, studio }: Maker, trim: Trim): string[] {
  const { crickets } = studio.project.settled();
  return [
    ...studies.peek().flatMap(({ lesson }) => (lesson ? needsOf(lesson, lesson.steps[0])[trim] : [])),
    ...crickets.flatMap(({ source, ports }) =>
      trim === 'palette' ? blocksIn(source) : Object.values(ports).flatMap((kind) => kind ?? []),
    ),
  ];
}

function Tick({
  isOn,
  onTick,
  children,
}: {
  isOn: boolean;
  onTick(isOn: boolean): void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <label class="tick-label">
      <input type="checkbox" checked={isOn} onChange={({ currentTarget }) => onTick(currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

/** Warns of what has been trimmed away, and is needed by the step that is shown or, at the start, by any. */
export function Lacks({ maker, trim }: { maker: Maker; trim: Trim }): JSX.Element | null {
  const studies = maker.step ? [maker.study] : maker.studies.value;
  const names = [...new Set(studies.flatMap((study): readonly string[] => study?.lacks[trim] ?? []))];
  if (names.length === 0) return null;
  return (
    <Warning text={t(`maker.lacks.${trim}`, { names: names.map((name) => wordsFor(trim, name)).join(', ') })}>
      <Button
        label={t('maker.offer')}
        onClick={() => offer(maker, trim, [...(maker.opening?.[trim] ?? []), ...names])}
      />
    </Warning>
  );
}

function Choices({ maker, trim }: { maker: Maker; trim: Trim }): JSX.Element {
  const offered: readonly string[] | undefined = maker.opening?.[trim];
  const ticks = (names: readonly string[]): JSX.Element[] =>
    names.map((name) => (
      <Tick
        key={name}
        isOn={!!offered?.includes(name)}
        onTick={(isOn) =>
          offer(maker, trim, isOn ? [...(offered ?? []), name] : offered?.filter((each) => each !== name))
        }
      >
        <Words text={wordsFor(trim, name)} />
      </Tick>
    ));
  return (
    <div class="maker-trim">
      <Tick isOn={!!offered} onTick={(isOn) => offer(maker, trim, isOn ? inUse(maker, trim) : undefined)}>
        {t(`maker.only.${trim}`)}
      </Tick>
      {offered && trim === 'tray' && <div class="maker-ticks">{ticks(DEVICE_KINDS)}</div>}
      {offered &&
        trim === 'palette' &&
        CATEGORIES.map((category) => {
          const names = BLOCK_NAMES.filter((name) => categoryOf(name) === category);
          const count = { met: names.filter((name) => offered.includes(name)).length, of: names.length };
          return (
            <details key={category} name="maker-category">
              <summary>
                {t(`blocks.categories.${category}`)}{' '}
                <span class="maker-aside">{t('marking.score', count)}</span>
              </summary>
              <div class="maker-ticks">{ticks(names)}</div>
            </details>
          );
        })}
    </div>
  );
}

export function Trims({ maker }: { maker: Maker }): JSX.Element {
  return (
    <div>
      <Choices maker={maker} trim="palette" />
      <Choices maker={maker} trim="tray" />
    </div>
  );
}
