// Each is drawn on 420 × 297, with y down. They are pale, so that pieces stand out and nobody takes them for pieces.
import type { JSX } from 'preact';
import { around } from '../../../../parts/motor/Gear.tsx';
import { Mirrored } from '../../../../parts/shared/Art.tsx';

type Place = readonly [x: number, y: number, scale: number];

function copies(drawing: JSX.Element, ...places: Place[]): JSX.Element[] {
  return places.map(([x, y, scale]) => (
    <g key={`${x} ${y}`} transform={`translate(${x} ${y}) scale(${scale})`}>
      {drawing}
    </g>
  ));
}

/** Places that look strewn, and are the same every time. */
function strewn(count: number, height: number): Place[] {
  return Array.from({ length: count }, (_, n) => [
    (n * 163 + 23) % 420,
    ((n * n * 37 + n * 59) % height) + 10,
    0.6 + (n % 4) * 0.25,
  ]);
}

function Sky({ colour }: { colour: string }): JSX.Element {
  return <rect width="420" height="297" fill={colour} />;
}

function Cloud(): JSX.Element {
  return (
    <path d="M-26 10a10 10 0 0 1 2-20 15 15 0 0 1 28-6 11 11 0 0 1 17 7 10 10 0 0 1 3 19z" fill="#fff" />
  );
}

function Meadow(): JSX.Element {
  const tree = (
    <>
      <path d="M-3 0v-26h6V0z" fill="#cdb491" />
      <path d="M-12-20a13 13 0 0 1-4-24 16 16 0 0 1 32 0 13 13 0 0 1-4 24z" fill="#a9d79c" />
    </>
  );
  return (
    <>
      <Sky colour="#d9effb" />
      {copies(<Cloud />, [70, 55, 1.2], [225, 34, 0.8], [345, 76, 1])}
      <path d="M0 215q90-60 200-8t220-18v108H0z" fill="#d9eec3" />
      {copies(tree, [52, 202, 1], [345, 216, 1.25], [382, 208, 0.8])}
      <path d="M0 262q120-42 230-12t190-6v53H0z" fill="#c5e5ab" />
    </>
  );
}

function Swamp(): JSX.Element {
  const reeds = (
    <g fill="none" stroke-linecap="round">
      <path d="M0 0q-2-40 3-72M-4 0q-4-30-17-48M5 0q3-28 16-54" stroke="#9cc795" stroke-width="2.5" />
      <path d="M2-60l2-18M17-46l6-12" stroke="#c4a484" stroke-width="6" />
    </g>
  );
  const lily = <path d="M0 0l15-3a17 5 0 1 0 1 5z" fill="#a5d6a0" />;
  return (
    <>
      <Sky colour="#eef6dc" />
      <path
        d="M0 170q20-40 55-20 30-38 70-4 40-18 60 14 45-30 80-4 30-40 72-14 45-30 83 8v80H0z"
        fill="#d6eac4"
      />
      <path d="M0 210q105-10 210 0t210 0v87H0z" fill="#c3e6e2" />
      {copies(reeds, [26, 240, 1.3], [58, 222, 0.8], [392, 244, 1.4])}
      {copies(lily, [130, 240, 1], [270, 228, 0.8], [325, 270, 1.3])}
    </>
  );
}

function Sea(): JSX.Element {
  const weed = <path d="M0 0q-14-20-2-40t0-42q18 22 8 42T8 0z" fill="#93d3bd" />;
  return (
    <>
      <Sky colour="#bfe6f5" />
      <path d={`M0 0v24${'q17.5 14 35 0'.repeat(12)}V0z`} fill="#e4f5fc" />
      <path d="M90 30L40 270h60l30-240zM250 30l-10 240h70L285 30z" fill="#fff" opacity="0.18" />
      {copies(<circle cy="34" r="4" fill="none" stroke="#fff" stroke-width="1.2" />, ...strewn(14, 190))}
      {copies(weed, [24, 284, 1.3], [48, 284, 0.8], [362, 284, 0.9], [392, 284, 1.4])}
      <path d="M0 272q80-16 190 0t230-6v31H0z" fill="#f5e8c4" />
    </>
  );
}

function Night(): JSX.Element {
  const star = <path d="M0-4q0 4 4 4-4 0-4 4 0-4-4-4 4 0 4-4z" fill="#fff6c9" />;
  const windows = <path d="M0 0h6v8H0zM14 0h6v8h-6zM0 18h6v8H0z" fill="#f3e3a1" />;
  return (
    <>
      <Sky colour="#8693cc" />
      {copies(star, ...strewn(26, 180))}
      <path d="M352 28a26 26 0 1 0 26 36 22 22 0 0 1-26-36z" fill="#fff6c9" />
      <path
        d="M0 297v-62h34v-24h44v44h26v-20l26-22 26 22v28h34v-62h42v48h32v-16h46v26h22v-26l24-20 24 20v18h40v46z"
        fill="#6f7cb8"
      />
      {copies(windows, [46, 224, 1], [120, 244, 1], [201, 214, 1], [277, 245, 1], [346, 242, 1])}
    </>
  );
}

function Space(): JSX.Element {
  const crater = <ellipse rx="16" ry="4" fill="#c4bfd9" />;
  return (
    <>
      <Sky colour="#9488c9" />
      {copies(<circle r="1.3" fill="#fff" />, ...strewn(44, 240))}
      <g transform="translate(335 68) rotate(-18)">
        <circle r="26" fill="#f3c9a8" />
        <path d="M-25-7c-46 16 96 16 50 0" fill="none" stroke="#fdeed3" stroke-width="4" />
      </g>
      <circle cx="72" cy="92" r="13" fill="#a9dbe6" />
      <path d="M0 272q210-48 420 0v25H0z" fill="#dcd8ea" />
      {copies(crater, [84, 277, 1], [205, 264, 0.7], [320, 280, 1.3])}
    </>
  );
}

function Stage(): JSX.Element {
  return (
    <>
      <Sky colour="#f8e6d4" />
      <g transform="translate(210 270)" fill="#fff4e4">
        {around(18, () => (
          <path d="M0 0l-32-360h64z" />
        ))}
      </g>
      <path d="M0 268h420v29H0z" fill="#e8cba4" />
      <Mirrored about={210}>
        <path d="M0 0h74Q70 120 24 180q22 44 20 96H0z" fill="#eda3a3" />
        <path d="M24 0q4 110-12 178M50 0q0 110-32 178" fill="none" stroke="#e08c8c" stroke-width="2" />
        <rect x="-4" y="175" width="32" height="9" rx="4" fill="#f7dc8f" />
      </Mirrored>
      <path d={`M0 0v16${'q30 26 60 0'.repeat(7)}V0z`} fill="#e69393" />
    </>
  );
}

/** Projects store these ids. */
export const BACKDROPS = { meadow: Meadow, swamp: Swamp, sea: Sea, night: Night, space: Space, stage: Stage };

export type BackdropId = keyof typeof BACKDROPS;

interface SceneryProps {
  readonly id: string | undefined;
  readonly width: number;
  readonly height: number;
}

/** Covers a box of any shape, with y down. A file may name a backdrop that we do not have. */
export function Scenery({ id = '', width, height }: SceneryProps): JSX.Element | null {
  if (!Object.hasOwn(BACKDROPS, id)) return null;
  const Art = BACKDROPS[id as BackdropId];
  return (
    <svg
      class="scenery"
      width={width}
      height={height}
      viewBox="0 0 420 297"
      preserveAspectRatio="xMidYMax slice"
      aria-hidden="true"
    >
      <Art />
    </svg>
  );
}
