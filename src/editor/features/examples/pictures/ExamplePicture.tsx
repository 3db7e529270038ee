import type { JSX } from 'preact';
import { Line } from '../../../parts/shared/Art.tsx';
import { Hand } from '../../../parts/shared/Hand.tsx';
import type { ExampleId } from '../examples.ts';
import { At, Device, Glow, Moon, Scatter, Screen, Wand, Waves } from './props.tsx';

/** A sky, and what stands in front of it on a stage of 240 by 130. */
type Scene = readonly [sky: string, draw: () => JSX.Element];

// biome-ignore format: a prop to a line
const SCENES: Readonly<Partial<Record<ExampleId, Scene>>> = {
  banana: ['#1d6b4a', () => <>
    <Device kind="resistance" x={110} y={122} size={1.3} />
    <Scatter shape="note" at={[[196, 74], [212, 48], [192, 26], [26, 34]]} />
  </>],
  theremin: ['#2b1f4d', () => <>
    <Line d="M0 50q15-44 30 0t30 0 30 0 30 0 30 0 30 0 30 0 30 0" color="#4fe0cb" width={3} opacity={0.6} />
    <Device kind="lightsensor" x={72} y={122} size={0.8} />
    <Device kind="lightsensor" x={168} y={122} size={0.8} />
    <At x={76} y={34} turn={75}><Hand /></At>
    <At x={170} y={52} turn={-75}><Hand /></At>
  </>],
  reaction: ['#1f4f8f', () => <>
    <rect x="26" y="18" width="42" height="82" rx="14" fill="#14181b" />
    <Line d="M47 100v16" color="#14181b" width={8} />
    <circle cx="47" cy="40" r="13" fill="#5a2323" />
    <Glow x={47} y={76} size={0.6} color="#5fdc86" />
    <circle cx="47" cy="76" r="13" fill="#5fdc86" />
    <Device kind="touch" x={140} y={122} />
    <At x={152} y={32} turn={200}><Hand /></At>
    <path d="M208 20l-18 32h12l-6 28 24-38h-13l9-22z" fill="#ffd43b" />
  </>],
  claps: ['#9a4416', () => <>
    <At x={50} y={70} turn={18} size={1.4}><Hand /></At>
    <At x={76} y={72} turn={-18} size={1.4}><Hand /></At>
    <Line d="M62 24V12M42 26l-7-10M84 26l7-10" color="#ffd43b" width={3.5} />
    <Device kind="display" x={168} y={122} size={1.15} />
  </>],
  band: ['#7a1f4f', () => <>
    <Wand x={34} y={48} turn={-18} color="#ffd43b" />
    <Wand x={206} y={48} turn={18} color="#4fe0cb" />
    <Device kind="soundbox" x={120} y={122} size={1.1} />
    <Scatter shape="note" at={[[70, 30], [100, 20], [144, 18], [172, 32]]} />
  </>],
  daylight: ['#2f7fc4', () => <>
    <Glow x={140} y={30} size={0.6} color="#fff3c4" />
    <circle cx="140" cy="30" r="13" fill="#ffd43b" />
    {[8, 18, 36, 52, 60, 54, 38, 20, 8].map((height, hour) => (
      <rect key={hour} x={72 + hour * 16} y={114 - height} width="11" height={height} rx="3" fill="#fff" />
    ))}
    <Moon x={214} y={60} size={0.8} />
    <Device kind="lightsensor" x={36} y={122} size={0.7} />
  </>],
  fireflies: ['#12302e', () => <>
    <Scatter shape="star" color="#d8ff7a" at={[[18, 20], [80, 16], [166, 22], [224, 16]]} />
    {[46, 120, 194].map((x) => (
      <g key={x}>
        <Glow x={x} y={88} size={0.7} color="#d8ff7a" />
        <Device kind="light" as="firefly" x={x} y={122} size={x === 120 ? 1 : 0.8} />
      </g>
    ))}
  </>],
  memory: ['#33405c', () => <>
    {['#ff6455', '#7db8ff', '#7db8ff', '#ff6455'].map((color, step) => (
      <circle key={step} cx={48 + step * 36} cy="32" r="13" fill={color} />
    ))}
    <Line d="M184 26c0-11 16-11 16 0 0 6-8 6-8 12M192 45v.1" color="#ffd43b" width={4.5} />
    <Device kind="touch" x={76} y={122} size={0.85} />
    <Device kind="touch" x={164} y={122} size={0.85} />
  </>],
  alarm: ['#7d1f2a', () => <>
    <path d="M28 70q0-26 24-26h44q24 0 24 26v46H28z" fill="#b9772e" />
    <Line d="M29 74h90M48 46v68M100 46v68" color="#ffd43b" width={5} />
    <rect x="66" y="68" width="16" height="20" rx="4" fill="#eef2f4" />
    <Scatter shape="star" color="#fff" at={[[24, 34], [72, 24], [118, 32]]} />
    <Glow x={174} y={66} color="#ff8a75" />
    <Device kind="light" x={174} y={122} />
    <Waves x={206} y={62} />
  </>],
  thermostat: ['#1d5a73', () => <>
    <Scatter shape="star" color="#e3f6ff" at={[[18, 22], [42, 14], [14, 52]]} />
    <Glow x={124} y={78} size={0.6} color="#ffb84d" />
    <Device kind="thermometer" x={80} y={122} size={1.1} />
    <Device kind="motor" as="pinwheel" x={190} y={122} />
  </>],
  nametag: ['#8a3f12', () => <>
    <rect x="118" y="30" width="104" height="66" rx="10" fill="#fff" />
    <path d="M118 50V40q0-10 10-10h84q10 0 10 10v10z" fill="#ff6455" />
    <Line d="M138 62h16l-16 22h16M164 77a7 7 0 1 0 14 0 7 7 0 1 0-14 0M188 77h14c0-10-14-9-14 0s10 8 13 6M191 62v.1M199 62v.1" color="#1f2a24" width={3.5} />
    <Screen rows=".x.x. .x.x. ..... x...x .xxx." x={62} y={120} size={1.05} />
  </>],
  heart: ['#7a1f3d', () => <>
    <Line d="M0 70h26l8-22 12 44 9-22h130l8-22 12 44 9-22h26" color="#ff8fc2" width={3} />
    <Screen rows=".x.x. xxxxx xxxxx .xxx. ..x.." x={120} y={120} size={1.1} />
  </>],
  dice: ['#1d6b4a', () => <>
    <At x={176} y={62} turn={20}>
      <rect x="-28" y="-28" width="56" height="56" rx="12" fill="#fff" />
      <Line d="M-14-14v.1M14-14v.1M0 0v.1M-14 14v.1M14 14v.1" color="#1f2a24" width={10} />
    </At>
    <Line d="M140 30l10-12M214 96l10-12M212 30l8 12" color="#ffd43b" width={3.5} />
    <Screen rows=".xxx. .x... .xxx. ...x. .xxx." x={70} y={120} size={1.05} />
  </>],
};

/** For an example that has no invention to show. */
export function ExamplePicture({ id }: { id: ExampleId }): JSX.Element {
  const [sky, draw] = SCENES[id] ?? [];
  return (
    <svg class="example-picture" viewBox="0 0 240 130" style={{ background: sky }} aria-hidden="true">
      <rect y="114" width="240" height="16" opacity="0.22" />
      {draw?.()}
    </svg>
  );
}
