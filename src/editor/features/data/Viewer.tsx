import { useSignal } from '@preact/signals';
import { Maximize2, Table2, Trash2, Undo2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Toast } from '../../studio/Toast.tsx';
import { Window } from '../../studio/Window.tsx';
import { Button } from '../../ui/buttons.tsx';
import { Invitation, PanelTool, zoomTools } from '../../ui/chart/PanelParts.tsx';
import { Zoom } from '../../ui/chart/zoom.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';
import type { Source } from './actions.ts';
import { axisOf } from './axis.ts';
import { columnsOf } from './columns.ts';
import { DataTable } from './DataTable.tsx';
import { Graph } from './Graph.tsx';
import { GraphOptions } from './graph-options.ts';
import { lineName, summaryTexts, upLabel } from './labels.ts';
import { chartOf, extentOf, isScatter, type Line, SENSOR_VIEW, type ShownRun } from './lines.ts';
import { Marker } from './looks.tsx';
import { Compare, Options, Save } from './menus.tsx';
import { type Picked, pointOf } from './picking.ts';
import { type View, viewOf } from './trace.ts';

export interface ViewerProps {
  readonly source: Source;
  /** All that there are, oldest first, and those of them that are on the graph. Each has rows. */
  readonly runs: readonly ShownRun[];
  readonly shown: readonly ShownRun[];
  readonly isGrowing: boolean;
  /** What must be said above the graph. */
  readonly remarks: readonly string[];
  /** Gives the number of points that went. */
  erase(): number;
  /** Absent if nothing can come back. */
  readonly bringBack?: () => void;
  /** Before the other tools. */
  readonly tools: JSX.Element;
  /** Shown while there are no runs. */
  readonly children: ComponentChildren;
}

function Legend({ view, isGrowing }: { view: View; isGrowing: boolean }): JSX.Element {
  const summaries = summaryTexts(view);
  const nameOf = (line: Line): string => {
    const [name, value] = [lineName(view, line), line.column.values.findLast((each) => each !== null)];
    if (view.lines.length === 1 && !view.isOfSensors)
      return `${t('data.summary', { name, count: line.values.length, last: value ?? 0 })} ·`;
    return isGrowing ? t('data.latest', { name, value: value ?? 0 }) : name;
  };
  return (
    <ul class="graph-legend" tabIndex={view.lines.length > 2 ? 0 : undefined}>
      {view.lines.map((line, number) => (
        <li key={line.look}>
          <Marker look={line.look} /> <bdi>{nameOf(line)}</bdi> {summaries[number]}
        </li>
      ))}
    </ul>
  );
}

/** The tools, and the graph or the table, for collected data and for sensors alike. */
export function Viewer(props: ViewerProps): JSX.Element {
  const { source, runs, shown, isGrowing, remarks, erase, bringBack, children } = props;
  const studio = useStudio();
  const options = studio.get(GraphOptions);
  const { showsTable } = options;
  const picked = useSignal<Picked | undefined>(undefined);
  const isBig = useSignal(false);
  const isOfSensors = source === 'sensors';
  const columns = columnsOf(shown);
  const across = options.acrossFor(columns);
  const chart = chartOf(shown, across, { hidden: options.hiddenOf(columns), isOfSensors });
  const isEmpty = shown.length === 0;
  const startsClose = isOfSensors && (across === 'time' || across === 'clock');
  const zoom = useMemo(
    () => new Zoom(startsClose ? SENSOR_VIEW : undefined),
    [across, source, shown.map(({ number }) => number).join()],
  );
  const turnsPages = isGrowing && prefersReducedMotion();
  const view = chart.lines.length > 0 ? viewOf(chart, zoom.rangeIn(extentOf(chart), turnsPages)) : undefined;
  const showsGraph = view && !showsTable.value;
  const say = (text: string): void => studio.notices.showToast(text);

  const tools = (
    <div class="panel-tools">
      {props.tools}
      <span class="data-tools-gap" />
      {bringBack && (
        <PanelTool
          icon={Undo2}
          label={t('data.bringBack')}
          act={() => {
            bringBack();
            say(t('data.broughtBack'));
          }}
        />
      )}
      {showsGraph &&
        zoomTools({
          zoom,
          isGrowing: isGrowing && !isScatter(chart),
          pivot: pointOf(chart, picked.value)?.place,
        })}
      {(runs.length > 1 || runs.length > shown.length) && <Compare runs={runs} shown={shown} />}
      {!isEmpty && (
        <PanelTool
          icon={Table2}
          label={t('data.showTable')}
          aria-pressed={showsTable.value}
          act={() => (showsTable.value = !showsTable.peek())}
        />
      )}
      {!isEmpty && <Options columns={columns} />}
      {runs.length > 0 && <Save runs={runs} shown={shown} source={source} view={view} />}
      <PanelTool
        icon={Trash2}
        label={t('data.erase')}
        isIdle={isEmpty}
        act={() => say(t('data.erased', { count: erase() }))}
      />
      {!isEmpty && (
        <PanelTool
          icon={Maximize2}
          label={t('data.big')}
          aria-haspopup="dialog"
          data-makes-big
          act={() => (isBig.value = true)}
        />
      )}
    </div>
  );

  function content(): ComponentChildren {
    if (runs.length === 0) return children;
    if (isEmpty) return <Invitation title={t('data.noneShown')} advice={t('data.howToCompare')} />;
    if (showsTable.value) return <DataTable runs={shown} />;
    if (!view)
      return (
        <Invitation
          title={t('data.noneShown')}
          advice={t(isScatter(chart) ? 'data.noPairs' : 'data.noTimes')}
        >
          <Button
            look="primary"
            label={t('data.across.time')}
            onClick={() => (options.across.value = 'time')}
          />
        </Invitation>
      );
    return (
      <div class="graph-frame">
        <p class="graph-up">{upLabel(view)}</p>
        <Graph view={view} zoom={zoom} picked={picked} />
        <p class="graph-across">{axisOf(view).label}</p>
        <Legend view={view} isGrowing={isGrowing} />
      </div>
    );
  }

  const panel = (isCovered: boolean): JSX.Element => (
    <div class="data-panel">
      {tools}
      <div role="status">
        {remarks.map((remark) => (
          <p key={remark} class="data-remark">
            {remark}
          </p>
        ))}
      </div>
      {!isCovered && content()}
    </div>
  );
  return (
    <>
      {panel(isBig.value)}
      {isBig.value && (
        <Window title={t('dock.tabs.data')} class="data-window" onClose={() => (isBig.value = false)}>
          {panel(false)}
          <Toast />
        </Window>
      )}
    </>
  );
}
