import './data.css';
import { useComputed } from '@preact/signals';
import { Activity, AlarmClock, ChartSpline, Play, Plus, Snowflake } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { devicesOf, type Kit } from '../../../language/body.ts';
import { DEVICE_KINDS, PORTS } from '../../../language/kit.ts';
import { MAX_DATA_POINTS } from '../../../language/limits.ts';
import { hasControls, SENSES } from '../../../parts/index.ts';
import { BlockEditor } from '../../blocks/editor.ts';
import { dateAndTime } from '../../i18n/formats.ts';
import { t } from '../../i18n/translate.ts';
import { laneViewsOf } from '../../parts/lanes.ts';
import { nameInPort } from '../../parts/words.ts';
import { Collecting } from '../../studio/collecting.ts';
import { useStudio } from '../../studio/context.ts';
import type { Studio } from '../../studio/studio.ts';
import { Button } from '../../ui/buttons.tsx';
import { Invitation, PanelTool } from '../../ui/chart/PanelParts.tsx';
import { GraphOptions } from './graph-options.ts';
import { SensorLogs } from './sensor-log.ts';
import { Viewer, type ViewerProps } from './Viewer.tsx';

const EXAMPLE = 'repeat 50 [collect brightness wait 2]';

function collected(studio: Studio, isRunning: boolean): Omit<ViewerProps, 'tools'> {
  const editor = studio.get(BlockEditor);
  const inBlocks = studio.view.value === 'blocks';
  const { data } = studio.get(Collecting);
  const { runs } = data;
  const options = studio.get(GraphOptions);
  const crickets = studio.runtime.liveCrickets.value.map(({ name }) => name.value);
  const shown = options.shownOf(runs, crickets);
  const remarks = shown.flatMap(({ isFull, collectedBefore }) => [
    ...(isFull ? [t('data.runFull', { most: MAX_DATA_POINTS })] : []),
    ...(collectedBefore === undefined
      ? []
      : [t('data.timesUnknown', { time: dateAndTime(collectedBefore) })]),
  ]);
  return {
    source: 'collected',
    runs,
    shown,
    remarks: [...new Set(remarks)],
    isGrowing: isRunning,
    erase() {
      // An earlier run that took their place would look as if nothing had been erased.
      options.tick(
        [],
        runs.filter((run) => !shown.includes(run)),
      );
      data.erase(shown);
      return shown.reduce((sum, { count }) => sum + count, 0);
    },
    bringBack: data.canBringBack ? () => data.bringBack() : undefined,
    children: (
      <Invitation
        title={t('data.nothingYet')}
        advice={inBlocks ? t('data.howToCollect') : t('data.howToCollectInText', { example: EXAMPLE })}
      >
        {inBlocks && (
          <Button
            look="primary"
            label={t('data.addExample')}
            onClick={() => editor.add(EXAMPLE, t('tools.firstHint'))}
          />
        )}
        <Button
          icon={AlarmClock}
          iconSize={20}
          label={t('blocks.logger.add')}
          onClick={() => editor.addLogger()}
        />
      </Invitation>
    ),
  };
}

function hasSensor(kit: Kit): boolean {
  return devicesOf(kit).some(({ kind }) => hasControls(kind));
}

function NoReadings({ kit }: { kit: Kit }): JSX.Element {
  const { project } = useStudio();
  const free = PORTS.find((port) => !kit.ports[port]);
  if (hasSensor(kit)) return <Invitation title={t('data.noReadings')} advice={t('data.howToRead')} />;
  return (
    <Invitation title={t('data.noSensor')} advice={free ? t('data.howToPlugIn') : t('data.noFreePort')}>
      {free &&
        DEVICE_KINDS.filter(hasControls).map((kind) => (
          <Button
            key={kind}
            icon={Plus}
            iconSize={16}
            label={t(`part.${kind}.short`)}
            onClick={() => project.plug({ [free]: kind })}
          />
        ))}
    </Invitation>
  );
}

/** Readings are taken only while Sensors is chosen, so a closed panel costs nothing. */
function useSensors(isShown: boolean): Omit<ViewerProps, 'tools'> {
  const studio = useStudio();
  const liveCricket = studio.runtime.facing.value;
  const kit = liveCricket.kit.value;
  const log = studio.get(SensorLogs).of(liveCricket);
  const { table } = log;
  const isGrowing = isShown && !log.isFrozen.value && hasSensor(kit) && !table.isFull;
  useLayoutEffect(() => (isGrowing ? log.record() : undefined), [log, isGrowing]);
  const columns = [...table.columns].map(([{ kind, port, sense }, values]) => ({
    name: nameInPort(kind, port, sense),
    unit: SENSES.find((each) => each.sensor === kind && each.sense === sense)?.unit,
    values,
    range: laneViewsOf(kind)[sense]?.graphRange,
  }));
  const { times, timesOfDay, gaps } = table;
  const runs =
    columns.length > 0
      ? [{ number: 1, cricket: liveCricket.name.value, times, timesOfDay, gaps, columns }]
      : [];
  return {
    source: 'sensors',
    runs,
    shown: runs,
    remarks: table.isFull ? [t('data.full', { most: MAX_DATA_POINTS })] : [],
    isGrowing,
    erase: () => log.erase(),
    bringBack: log.canBringBack ? () => log.bringBack() : undefined,
    children: <NoReadings kit={kit} />,
  };
}

export function Panel(): JSX.Element {
  const studio = useStudio();
  const isAnyRunning = useComputed(() =>
    studio.runtime.liveCrickets.value.some((liveCricket) => liveCricket.watchRunningStacks() > 0),
  );
  const { source: shownSource } = studio.get(GraphOptions);
  const showsSensors = shownSource.value === 'sensors';
  const sensors = useSensors(showsSensors);
  const { isFrozen } = studio.get(SensorLogs).of(studio.runtime.facing.value);
  const tools = (
    <>
      <PanelTool
        icon={ChartSpline}
        label={t('data.collected')}
        aria-pressed={!showsSensors}
        act={() => (shownSource.value = 'collected')}
      />
      <PanelTool
        icon={Activity}
        label={t('data.sensors')}
        aria-pressed={showsSensors}
        act={() => (shownSource.value = 'sensors')}
      />
      {showsSensors && hasSensor(studio.runtime.facing.value.kit.value) && (
        <PanelTool
          icon={isFrozen.value ? Play : Snowflake}
          label={isFrozen.value ? t('data.goOn') : t('data.freeze')}
          act={() => (isFrozen.value = !isFrozen.peek())}
        />
      )}
    </>
  );
  // Behind the whole room nobody would see it being drawn.
  if (studio.roomView.isShown.value) return <div />;
  return <Viewer {...(showsSensors ? sensors : collected(studio, isAnyRunning.value))} tools={tools} />;
}
