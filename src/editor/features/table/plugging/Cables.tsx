import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { PORTS, type Port } from '../../../../language/kit.ts';
import type { Point } from '../../../../project/project.ts';
import { useStudio } from '../../../studio/context.ts';
import { useCricket } from '../../../studio/cricket-context.ts';

/** The tightest corner that a cable turns, in pixels. */
const BEND = 12;

/** Ports a and b are in the Cricket's sides, and c and d in its foot. */
function cablePath(port: Port, from: Point, to: Point): string {
  const outward = port === 'a' || port === 'c' ? -1 : 1;
  const across = Math.abs(to.x - from.x);
  const drop = to.y - from.y;
  const start = `M${from.x} ${from.y}`;
  const fromInside = `${to.x - outward * across * 0.6} ${to.y} ${to.x} ${to.y}`;
  if (port === 'a' || port === 'b') {
    const fromBelow = `${to.x} ${to.y - drop * 0.7} ${to.x} ${to.y}`;
    const leaving = `${from.x + outward * Math.max(24, across * 0.6)} ${from.y}`;
    return `${start}C${leaving} ${-drop > across ? fromBelow : fromInside}`;
  }
  if (drop > 2 * BEND) return `${start}C${from.x} ${from.y + drop * 0.8} ${fromInside}`;
  const bend = `q0 ${BEND} ${outward * BEND} ${BEND}`;
  return `${start}${bend}C${from.x + outward * (BEND + across * 0.3)} ${from.y + BEND} ${fromInside}`;
}

/** A micro:bit's rings are all in its foot. */
function hangingPath(from: Point, to: Point): string {
  const sag = Math.max(from.y + 3 * BEND, to.y);
  return `M${from.x} ${from.y}C${from.x} ${sag} ${(from.x + to.x) / 2} ${sag} ${to.x} ${to.y}`;
}

/** The style sheet lays the mat out, so the cables are fitted to wherever things have landed. */
function measure(mat: Element): Partial<Record<Port, string>> {
  const corner = mat.getBoundingClientRect();
  const middleOf = (selector: string): Point | undefined => {
    const box = mat.querySelector(selector)?.getBoundingClientRect();
    return box && { x: box.x + box.width / 2 - corner.x, y: box.y + box.height / 2 - corner.y };
  };
  const paths: Partial<Record<Port, string>> = {};
  for (const port of PORTS) {
    const from = middleOf(`.socket[data-port="${port}"] .cable-end`);
    const to = middleOf(`.station[data-port="${port}"] .stage .cable-end`);
    if (from && to)
      paths[port] = mat.hasAttribute('data-body') ? hangingPath(from, to) : cablePath(port, from, to);
  }
  return paths;
}

export function Cables(): JSX.Element {
  const { tools } = useStudio();
  const { ports } = useCricket();
  const layer = useRef<SVGSVGElement>(null);
  const [paths, setPaths] = useState<Partial<Record<Port, string>>>({});

  useLayoutEffect(() => {
    const mat = layer.current?.parentElement;
    if (!mat) return undefined;
    // An observer reports once at the start, after every station has been redrawn.
    const observer = new ResizeObserver(() => setPaths(measure(mat)));
    observer.observe(mat);
    // A part's drawing may be fetched later.
    const arrivals = new MutationObserver(() => setPaths(measure(mat)));
    for (const device of mat.querySelectorAll('.device')) arrivals.observe(device, { childList: true });
    return () => {
      observer.disconnect();
      arrivals.disconnect();
    };
  }, [ports.value]);

  return (
    <svg ref={layer} class="cables" aria-hidden="true">
      {PORTS.map((port) => (
        <g key={port} data-is-lit={tools.spotlitPort.value === port}>
          <path class="line cable-shadow" d={paths[port]} />
          <path class="line cable" d={paths[port]} />
        </g>
      ))}
    </svg>
  );
}
