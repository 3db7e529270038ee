import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../../parts/shared/word.ts';
import { t } from '../../i18n/translate.ts';
import { stepByKey, useGestures } from '../../ui/chart/gestures.ts';
import { useSize } from '../../ui/chart/measure.ts';
import { nearestIndex } from '../../ui/chart/sorted.ts';
import type { Zoom } from '../../ui/chart/zoom.ts';
import { looks } from '../../ui/looks.ts';
import { axisOf } from './axis.ts';
import { clockText, lineName } from './labels.ts';
import { isScatter, type Line, liftOf } from './lines.ts';
import { Marker } from './looks.tsx';
import { fractionOf, type Picked, type Point, pickNear, pointOf } from './picking.ts';
import { MARGIN, Plot } from './plot.ts';
import type { View } from './trace.ts';

interface Props {
  readonly view: View;
  readonly zoom: Zoom;
  readonly picked: Signal<Picked | undefined>;
}

interface Facts {
  readonly name: string;
  readonly number: number;
  readonly seconds: number;
  readonly value: number;
  /** The other column's value and the time of day, where there are such. */
  readonly more: readonly string[];
}

function factsOf(view: View, { line, row, place, value }: Point): Facts {
  const timeOfDay = line.run.timesOfDay[row];
  const more = [
    ...(isScatter(view) ? [t('data.latest', { name: axisOf(view).label, value: place })] : []),
    ...(timeOfDay == null ? [] : [clockText(timeOfDay, 'whole')]),
  ];
  return {
    name: lineName(view, line),
    number: row + 1,
    seconds: (line.run.times[row] ?? 0) / 1000,
    value,
    more,
  };
}

function spoken({ name, number, seconds, value, more }: Facts): string {
  return [t('data.point', { name, number, seconds, value }), ...more.map((fact) => `${fact}.`)].join(' ');
}

function Pointer({ view, point }: { view: View; point: Point }): JSX.Element | null {
  const left = fractionOf(point.place, view.range);
  if (left < 0 || left > 1) return null;
  const up = fractionOf(point.value * liftOf(view, point.line), view.up);
  const { name, number, seconds, value, more } = factsOf(view, point);
  return (
    <div class="graph-pointer" style={{ left: `${left * 100}%` }} data-side={left > 0.5 ? 'left' : 'right'}>
      <span class="graph-ring" style={{ bottom: `${up * 100}%` }} />
      <p class="graph-tip">
        <b>{value}</b>
        <span>
          <Marker look={point.line.look} /> <bdi>{name}</bdi>
          {[t('data.pointAt', { number, seconds }), ...more].map((fact) => (
            <span key={fact}>{fact}</span>
          ))}
        </span>
      </p>
    </div>
  );
}

export function Graph({ view, zoom, picked }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const plot = useRef<Plot | undefined>(undefined);
  const size = useSize(host);
  const { lines } = view;
  const point = pointOf(view, picked.value);

  useLayoutEffect(
    () => () => {
      plot.current?.destroy();
      plot.current = undefined;
    },
    [lines.map(({ look }) => look).join(), looks.value],
  );
  useLayoutEffect(() => {
    if (plot.current) plot.current.show(view, size);
    else if (host.current && size.width > 0) plot.current = new Plot(host.current, view, size);
  }, [view, size, looks.value]);

  function pick({ clientX, clientY }: PointerEvent): void {
    const frame = surface.current?.getBoundingClientRect();
    const near = frame && pickNear(view, frame, clamp(clientX, [frame.left, frame.right]), clientY);
    if (near?.values !== picked.peek()?.values || near?.index !== picked.peek()?.index) picked.value = near;
  }

  function moveTo({ column, places }: Line, wanted: number): void {
    const index = clamp(wanted, [0, places.length - 1]);
    picked.value = { values: column.values, index };
    zoom.hold(places[index] ?? 0);
  }

  function along(steps: number): void {
    const line = point?.line ?? lines[0];
    if (line) moveTo(line, (point?.index ?? (steps > 0 ? -1 : line.places.length)) + steps);
  }

  function across(steps: number): void {
    const line = lines.at(point ? (lines.indexOf(point.line) + steps) % lines.length : 0);
    if (line) moveTo(line, nearestIndex(line.places, point?.place ?? view.range[0]));
  }

  useGestures(surface, {
    zoom,
    frame: () => surface.current?.getBoundingClientRect(),
    onClick: pick,
    onPoint: pick,
  });

  return (
    <div class="graph">
      <div ref={host} class="graph-plot" />
      <div
        ref={surface}
        class="graph-surface"
        style={{ inset: `${MARGIN.top}px ${MARGIN.right}px ${MARGIN.bottom}px ${MARGIN.left}px` }}
        data-can-slide={!zoom.showsAll}
        role="slider"
        tabIndex={0}
        aria-label={t('data.graph')}
        aria-valuemin={0}
        aria-valuemax={point?.line.places.length ?? 1}
        aria-valuenow={point ? point.index + 1 : 0}
        aria-valuetext={point ? spoken(factsOf(view, point)) : t('data.keys')}
        onKeyDown={(event) => stepByKey(event, { zoom, pivot: point?.place, along, across })}
        onPointerLeave={({ pointerType }) => {
          if (pointerType === 'mouse') picked.value = undefined;
        }}
      >
        {point && <Pointer view={view} point={point} />}
      </div>
    </div>
  );
}
