import './data.css';
import { useComputed } from '@preact/signals';
import { Activity, ChartSpline, Play, Plus, Snowflake } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { devicesOf, hasDevice, type Kit } from '../../../language/body.ts';
import { DEVICE_KINDS, PORTS } from '../../../language/kit.ts';
import { hasControls } from '../../../parts/index.ts';
import { BlockEditor } from '../../blocks/editor.ts';
import { t } from '../../i18n/translate.ts';
import { laneViewsOf } from '../../parts/lanes.ts';
import { nameInPort } from '../../parts/words.ts';
import { useStudio } from '../../studio/context.ts';
import type { Studio } from '../../studio/studio.ts';
import { Button } from '../../ui/buttons.tsx';
import { Invitation, PanelTool } from '../../ui/chart/PanelParts.tsx';
import { CollectedData } from './collected.ts';
import { SAMPLE_TIME, SensorLogs } from './sensor-log.ts';
import { Viewer, type ViewerProps } from './Viewer.tsx';

const EXAMPLE = 'repeat 50 [collect brightness wait 2]';

function collected(studio: Studio, isRunning: boolean): Omit<ViewerProps, 'tools'> {
  const editor = studio.get(BlockEditor);
  const inBlocks = studio.view.value === 'blocks';
  return {
    lines: studio.runtime.liveCrickets.value.map((liveCricket, look) => ({
      name: liveCricket.name.value,
      look,
      series: studio.get(CollectedData).of(liveCricket),
    })),
    isGrowing: isRunning,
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
      </Invitation>
    ),
  };
}

function NoReadings({ kit }: { kit: Kit }): JSX.Element {
  const { project } = useStudio();
  const free = PORTS.find((port) => !kit.ports[port]);
  if (devicesOf(kit).some(({ kind }) => hasControls(kind)))
    return <Invitation title={t('data.noReadings')} advice={t('data.howToRead')} />;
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
  const tracks = log.tracksFor(kit);
  const hasRoom = tracks.some(({ kind, port, series }) => hasDevice(kit, kind, port) && !series.isFull);
  const isGrowing = isShown && !log.isFrozen.value && hasRoom;
  useLayoutEffect(() => (isGrowing ? log.record() : undefined), [log, isGrowing]);
  return {
    lines: tracks.map(({ kind, port, sense, series }, look) => ({
      name: nameInPort(kind, port, sense),
      look,
      series,
      range: laneViewsOf(kind)[sense]?.graphRange,
    })),
    sampleTime: SAMPLE_TIME,
    isGrowing,
    children: <NoReadings kit={kit} />,
  };
}

export function Panel(): JSX.Element {
  const studio = useStudio();
  const isAnyRunning = useComputed(() =>
    studio.runtime.liveCrickets.value.some((liveCricket) => liveCricket.watchRunningStacks() > 0),
  );
  const { shownSource } = studio.get(CollectedData);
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
      {showsSensors && sensors.lines.length > 0 && (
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
