import { Check, Download, Image, Layers, type LucideIcon, Sheet, SlidersHorizontal } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { DataRun } from '../../../project/data.ts';
import { dateAndTime } from '../../i18n/formats.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { download } from '../../studio/download.ts';
import { SpreadsheetChoice } from '../../studio/SpreadsheetChoice.tsx';
import { Choice, Menu } from '../../ui/popovers/Menu.tsx';
import { fileName, type Source, saveRunsCsv } from './actions.ts';
import { columnLabel, type Heading } from './columns.ts';
import { GraphOptions } from './graph-options.ts';
import { hasSeveralCrickets, runLabel } from './labels.ts';
import { pictureOf } from './picture.ts';
import type { Across } from './points.ts';
import type { View } from './trace.ts';

interface ToolMenuProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly title?: string;
  readonly children: ComponentChildren;
}

function ToolMenu({ icon: Icon, label, title, children }: ToolMenuProps): JSX.Element {
  const face = (
    <>
      <Icon size={20} aria-hidden />
      {label}
    </>
  );
  return (
    <Menu class="panel-tool" label={label} face={face} title={title}>
      {children}
    </Menu>
  );
}

/** A row that leaves the menu open, so that several can be ticked. */
function Tick({
  isOn,
  toggle,
  children,
}: {
  isOn: boolean;
  toggle(): void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <button type="button" class="choice-row" aria-pressed={isOn} onClick={toggle}>
      <Check class="tick" aria-hidden />
      <span>{children}</span>
    </button>
  );
}

export function Options({ columns }: { columns: readonly Heading[] }): JSX.Element {
  const options = useStudio().get(GraphOptions);
  const [across, hidden, drawable] = [
    options.acrossFor(columns),
    options.hiddenOf(columns),
    options.drawableOf(columns),
  ];
  const choices: [Across, string][] = [
    ...(['time', 'clock', 'number'] as const).map((kind): [Across, string] => [
      kind,
      t(`data.across.${kind}`),
    ]),
    ...(columns.length > 1 ? columns : []).map((each): [Across, string] => [
      { column: each.name },
      columnLabel(each),
    ]),
  ];
  const toggle = (name: string): void => {
    options.hidden.value = hidden.includes(name) ? hidden.filter((each) => each !== name) : [...hidden, name];
  };
  return (
    <ToolMenu icon={SlidersHorizontal} label={t('data.options')} title={t('data.optionsTitle')}>
      <fieldset>
        <legend class="table-card-heading">{t('data.acrossHeading')}</legend>
        {choices.map(([choice, label], index) => (
          <Choice
            key={index}
            shape="row"
            isChosen={JSON.stringify(choice) === JSON.stringify(across)}
            onChoose={() => (options.across.value = choice)}
          >
            <Check class="tick" aria-hidden />
            <bdi>{label}</bdi>
          </Choice>
        ))}
      </fieldset>
      {drawable.length > 1 && (
        <fieldset>
          <legend class="table-card-heading">{t('data.shownLines')}</legend>
          {drawable.map((column) => (
            <Tick key={column.name} isOn={!hidden.includes(column.name)} toggle={() => toggle(column.name)}>
              <bdi>{columnLabel(column)}</bdi>
            </Tick>
          ))}
        </fieldset>
      )}
    </ToolMenu>
  );
}

interface RunsProps {
  readonly runs: readonly DataRun[];
  readonly shown: readonly DataRun[];
}

function RunFacts({ run, namesCricket }: { run: DataRun; namesCricket: boolean }): JSX.Element {
  const start = run.timesOfDay[0];
  return (
    <>
      {runLabel(run)} {namesCricket && <bdi>· {run.cricket}</bdi>}
      <small>
        {start != null && `${dateAndTime(start)} · `}
        {t('data.rows', { count: run.times.length })}
      </small>
    </>
  );
}

export function Compare({ runs, shown }: RunsProps): JSX.Element {
  const options = useStudio().get(GraphOptions);
  const showsAll = shown.length === runs.length;
  const namesCricket = hasSeveralCrickets(runs);
  const toggle = (run: DataRun): void =>
    options.tick(shown.includes(run) ? shown.filter((each) => each !== run) : [...shown, run], runs);
  return (
    <ToolMenu icon={Layers} label={t('data.compare')} title={t('data.compareTitle')}>
      {runs.length > 2 && (
        <Tick isOn={showsAll} toggle={() => options.tick(showsAll ? runs.slice(-1) : runs, runs)}>
          {t('marking.tickAll')}
        </Tick>
      )}
      {runs.toReversed().map((run) => (
        <Tick key={run.number} isOn={shown.includes(run)} toggle={() => toggle(run)}>
          <RunFacts run={run} namesCricket={namesCricket} />
        </Tick>
      ))}
    </ToolMenu>
  );
}

export function Save({
  runs,
  shown,
  source,
  view,
}: RunsProps & { source: Source; view?: View }): JSX.Element {
  const studio = useStudio();
  async function savePicture(seen: View): Promise<void> {
    const picture = await pictureOf(seen, studio.project.settled().name);
    if (picture) download(fileName(studio, source), 'png', picture);
    else studio.notices.showToast(t('data.pictureFailed'));
  }
  return (
    <ToolMenu icon={Download} label={t('data.saveMenu')}>
      {view && (
        <Choice shape="row" onChoose={() => savePicture(view)}>
          <Image aria-hidden />
          {t('data.savePicture')}
        </Choice>
      )}
      {shown.length > 0 && (
        <Choice shape="row" onChoose={() => saveRunsCsv(studio, shown, source)}>
          <Sheet aria-hidden />
          {t('data.save')}
        </Choice>
      )}
      {shown.length < runs.length && (
        <Choice shape="row" onChoose={() => saveRunsCsv(studio, runs, source)}>
          <Layers aria-hidden />
          {t('data.saveAllRuns')}
        </Choice>
      )}
      <SpreadsheetChoice />
    </ToolMenu>
  );
}
