import type { JSX } from 'preact';
import { Casing, Line } from '../shared/Art.tsx';
import type { Costumes } from '../shared/wardrobe.ts';
import { around, OnShaft } from './Gear.tsx';

const BLADES = [
  ['#ff6b81', '#d93a58'],
  ['#ffd43b', '#eda711'],
  ['#4fe0cb', '#16a896'],
  ['#7db8ff', '#3f82e0'],
];

export function Pinwheel(): JSX.Element {
  return (
    <>
      {around(BLADES.length, (index) => (
        <>
          <path d="M0 0v-39l19 20z" fill={BLADES[index]?.[0]} />
          <path d="M0 0l19-19q4 12 0 19z" fill={BLADES[index]?.[1]} />
        </>
      ))}
    </>
  );
}

export function Wheel(): JSX.Element {
  return (
    <>
      <circle r="33" fill="#14181b" stroke="#8b9aa1" stroke-width="1.5" />
      {around(12, () => (
        <Line d="M0-31l2 4" color="#66757c" width={2.5} />
      ))}
      <circle r="22" fill="#f3f5f6" />
      {around(5, (index) => (
        <path d="M0-7l-6-10q6-3 12 0z" fill={index === 0 ? '#e5382b' : '#8b9aa1'} />
      ))}
    </>
  );
}

export function Dancer(): JSX.Element {
  const skin = '#c98552';
  return (
    <>
      <ellipse cx="60" cy="73" rx="23" ry="6" fill="#e0a010" />
      <ellipse cx="60" cy="70.5" rx="23" ry="6" fill="#ffd43b" />
      <g transform="translate(60 70.5)">
        <circle class="turntable-spot" r="2.4" fill="#d9402f" />
        <Line d="M0-26V-1" color={skin} width={3.8} />
        <Line d="M0-4v3" color="#ff8fc2" width={4.4} />
        <g class="dancer-limbs">
          <Line d="M3-26l12 8-14 5M-4-44q-16-8-8-23M4-44q10 3 20-4" color={skin} width={3.6} />
          <Line d="M4-14l-3 1" color="#ff8fc2" width={4.4} />
        </g>
        <path d="M-4-34q-14 2-19 11 5 4 9 1 5 4 9 1 5 3 10 0 4 3 9-1 4 3 9-1-5-9-19-11z" fill="#ffb3d6" />
        <path d="M-6-46h12l-2 13h-8z" fill="#ff5fa8" />
        <circle cy="-64" r="4" fill="#8f4a24" />
        <circle cy="-54" r="8" fill="#8f4a24" />
        <g class="dancer-face">
          <circle cy="-52.5" r="6.2" fill={skin} />
          <Line d="M-2.3-53.5v.1M2.3-53.5v.1M-1.7-50q1.7 1.4 3.4 0" color="#3a1c0c" width={1.3} />
        </g>
      </g>
    </>
  );
}

export const costumes: Costumes<() => JSX.Element> = {
  pinwheel: () => (
    <OnShaft>
      <Pinwheel />
    </OnShaft>
  ),
  wheel: () => (
    <OnShaft>
      <Wheel />
    </OnShaft>
  ),
  dancer: () => (
    <>
      <Casing plastic="green" width={52} height={23} />
      <Dancer />
    </>
  ),
};
