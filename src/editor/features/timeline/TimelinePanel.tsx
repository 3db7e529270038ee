import './timeline.css';
import { useSignal } from '@preact/signals';
import { StepBack, StepForward } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { clamp } from '../../../parts/shared/word.ts';
import { languageCode, t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { stepByKey, useGestures } from '../../ui/chart/gestures.ts';
import { Invitation, PanelTool, zoomTools } from '../../ui/chart/PanelParts.tsx';
import { nearestIndex } from '../../ui/chart/sorted.ts';
import { type Extent, Zoom } from '../../ui/chart/zoom.ts';
import { eachFrame } from '../../ui/frames.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { explain } from './explain.ts';
import { LaneRow } from './LaneRow.tsx';
import type { Lane } from './lane.ts';
import { Recorders } from './recorders.ts';
import type { Recording } from './recording.ts';
import { markAt, xOf } from './shapes.ts';
import { TimeAxis } from './TimeAxis.tsx';
import { sentenceOf } from './words.ts';

/** In milliseconds: how much is in view at first. */
const USUAL_VIEW = 10_000;
const SHORTEST_VIEW = 20;
/** After a run, the states that it left behind are drawn on for this much of its length. */
const TAIL = 0.08;

interface Choice {
  readonly recording: Recording;
  readonly lane: Lane;
  /** Counted from the start of the run, so that it outlasts the dropping of older marks. */
  readonly number: number;
  readonly time: number;
  readonly words: string;
}

interface Props {
  readonly recording: Recording;
  /** The recording is changed in place, so this is what has it drawn again. */
  readonly version: number;
}

function extentOf({ keptFrom: start, duration, isLive }: Recording): Extent {
  if (isLive) return { start, end: duration, edge: Math.max(duration, start + USUAL_VIEW) };
  const tail = Math.min(duration - start, USUAL_VIEW) * TAIL;
  const end = Math.max(start + SHORTEST_VIEW, duration + tail);
  return { start, end, edge: end };
}

function Timeline({ recording }: Props): JSX.Element {
  const studio = useStudio();
  const lastChoice = useSignal<Choice | undefined>(undefined);
  const surface = useRef<HTMLDivElement>(null);
  const zoom = useMemo(() => new Zoom(USUAL_VIEW), [recording]);
  // A choice's words are in the language that it was made in.
  useLayoutEffect(() => languageCode.subscribe(() => (lastChoice.value = undefined)), []);
  const { lanes, keptFrom, duration, isLive } = recording;
  const choice = lastChoice.value?.recording === recording ? lastChoice.value : undefined;
  const index = choice ? choice.number - choice.lane.dropped : 0;
  const extent = extentOf(recording);
  const { end } = extent;
  const range = zoom.rangeIn(extent, isLive && prefersReducedMotion());
  const current =
    choice?.lane ?? lanes.find((lane) => lane.length > 1) ?? lanes.find((lane) => lane.length > 0);
  const tracks = (): HTMLElement[] => [
    ...(surface.current?.querySelectorAll<HTMLElement>('.lane-track') ?? []),
  ];

  function choose(lane: Lane, wanted: number): void {
    const at = clamp(wanted, [0, lane.length - 1]);
    const mark = lane.at(at);
    if (!mark) return;
    const words = t('timeline.eventAndCause', {
      event: sentenceOf(lane, mark),
      cause: explain(studio, lane, mark),
    });
    lastChoice.value = { recording, lane, number: lane.dropped + at, time: mark.time, words };
  }

  function along(lane: Lane, steps: number): void {
    choose(lane, (lane === choice?.lane ? index : steps > 0 ? -1 : lane.length) + steps);
    if (lastChoice.value?.lane === lane) zoom.hold(lastChoice.value.time);
  }

  function across(from: Lane, steps: number): void {
    const number = clamp(lanes.indexOf(from) + steps, [0, lanes.length - 1]);
    const lane = lanes[number];
    if (lane && lane !== from && lane.length > 0) {
      choose(lane, nearestIndex(lane.times, choice?.time ?? range[0]));
      zoom.hold(lastChoice.value?.time ?? range[0]);
    }
    tracks()[number]?.focus();
  }

  useGestures(surface, {
    zoom,
    scrollsDown: true,
    frame: () => tracks()[0]?.getBoundingClientRect(),
    onClick({ target, clientX, clientY }) {
      const track = tracks().find((each) => target instanceof Node && each.contains(target));
      const lane = track && lanes[tracks().indexOf(track)];
      if (!lane) return;
      const { left, top, width, height } = track.getBoundingClientRect();
      const hit = markAt({ lane, range, end, width, height }, clientX - left, clientY - top);
      if (hit === undefined) return;
      choose(lane, hit);
      zoom.hold(range[0]);
    },
  });

  const percentAt = (time: number): number => xOf({ range, width: 100 }, time);
  return (
    <div class="timeline">
      <div class="panel-tools">
        <p class="timeline-words" role="status" data-is-choice={!!choice}>
          <Sentence text={choice?.words ?? (isLive ? t('timeline.live') : t('timeline.over'))} />
        </p>
        {zoomTools({ zoom, pivot: choice?.time, isGrowing: isLive })}
        <PanelTool
          icon={StepBack}
          label={t('timeline.earlier')}
          isIdle={!current}
          act={() => current && along(current, -1)}
        />
        <PanelTool
          icon={StepForward}
          label={t('timeline.later')}
          isIdle={!current}
          act={() => current && along(current, 1)}
        />
      </div>
      {keptFrom > 0 && (
        <p class="timeline-dropped">{t('timeline.dropped', { seconds: Math.ceil(keptFrom / 1000) })}</p>
      )}
      <div ref={surface} class="timeline-lanes" data-can-slide={!zoom.showsAll}>
        <TimeAxis range={range} whole={[keptFrom, extent.edge]} />
        {lanes.map((lane) => (
          <LaneRow
            key={`${lane.port} ${lane.kind} ${lane.sense}`}
            lane={lane}
            range={range}
            end={end}
            lines={{ choice: choice && percentAt(choice.time), end: percentAt(duration) }}
            chosen={lane === choice?.lane ? { index, words: choice.words } : undefined}
            isTabStop={lane === (current ?? lanes[0])}
            onKeyDown={(event) =>
              stepByKey(event, {
                zoom,
                pivot: choice?.time,
                along: (steps) => along(lane, steps),
                across: (steps) => across(lane, steps),
              })
            }
          />
        ))}
      </div>
    </div>
  );
}

export function Panel(): JSX.Element {
  const studio = useStudio();
  const liveCricket = studio.runtime.facing.value;
  const { recording, changes } = studio.get(Recorders).of(liveCricket);
  const version = changes.value;
  // A board runs by itself, so nothing else asks for the frames that move its timeline on.
  const needsFrames = !!liveCricket.connectedBoard.value && !!recording?.isLive;
  useLayoutEffect(() => {
    if (!needsFrames) return undefined;
    return eachFrame(() => {
      studio.runtime.pacer.refresh();
      return true;
    });
  }, [needsFrames]);
  // Behind the whole room nobody would see it being drawn.
  if (studio.roomView.isShown.value) return <div />;
  if (recording) return <Timeline recording={recording} version={version} />;
  return (
    <Invitation
      title={t('timeline.nothingYet', { name: liveCricket.name.value })}
      advice={t('timeline.howToRun')}
    />
  );
}
