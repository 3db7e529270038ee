// Each is drawn about (0, 0), with y down.
import type { JSX } from 'preact';
import { around } from '../../../../parts/motor/Gear.tsx';
import { Line, Mirrored } from '../../../../parts/shared/Art.tsx';
import { Eye } from './faces.tsx';

export function BirdWing(): JSX.Element {
  return (
    <>
      <path
        d="M-42 22Q-36-22 44-28q0 14-16 18 8 2 6 5-5 9-20 9 6 4 3 7-7 7-20 4 2 6-3 9-18 7-36-2z"
        fill="#7db8ff"
        stroke="#2f6cc4"
        stroke-width="2"
        stroke-linejoin="round"
      />
      <path d="M-40 21Q-34-10 6-20 8-10-3-7 0 3-12 4q1 11-11 10-3 10-17 7z" fill="#d7ebff" />
      <Line d="M28-10L8-6M14 4H-2M-3 15l-10-2" color="#2f6cc4" width={2} />
    </>
  );
}

export function ButterflyWing(): JSX.Element {
  return (
    <>
      <path d="M-30 4Q28-6 22 24 12 50-14 30z" fill="#ff9d3b" stroke="#5b2a86" stroke-width="3" />
      <path d="M-30 4Q-18-42 22-38 42-28 24-6 4 10-30 4z" fill="#d968e0" stroke="#5b2a86" stroke-width="3" />
      <circle cx="10" cy="-20" r="9" fill="#ffe27a" />
      <circle cx="-10" cy="-8" r="4.5" fill="#fff" />
      <circle cx="6" cy="21" r="6" fill="#fff" />
    </>
  );
}

export function DragonWing(): JSX.Element {
  return (
    <>
      <path d="M-42 26L-14-28Q22-32 44-4 24-8 20 12 4 4-6 24q-16-12-36 2z" fill="#58c98a" />
      <Line d="M-42 26L-14-28Q22-32 44-4M-14-28Q12-14 20 12M-14-28Q-4-4-6 24" color="#1c7548" width={3.5} />
    </>
  );
}

export function Hand(): JSX.Element {
  const fingers = 'M-6 4l-18-9M-7-2l-6-25M1-2l1-29M8 0l8-25M10 6l15-16';
  return (
    <>
      <Line d={fingers} color="#56666e" width={12} />
      <circle cy="6" r="17" fill="#fff" stroke="#56666e" stroke-width="1.5" />
      <Line d={fingers} color="#fff" width={9} />
      <rect x="-13" y="20" width="26" height="12" rx="4" fill="#e5484d" />
    </>
  );
}

export function Boot(): JSX.Element {
  return (
    <>
      <path d="M-26-26H2V-2Q28-2 29 21h-55z" fill="#e5484d" />
      <rect x="-29" y="-29" width="34" height="9" rx="4" fill="#ffd43b" />
      <rect x="-28" y="19" width="59" height="9" rx="4" fill="#56331f" />
      <Line d="M-7-12h8M-6-5h8" color="#fff" width={2.5} />
    </>
  );
}

export function Crown(): JSX.Element {
  return (
    <>
      <path d="M-28 24l-6-38 19 16L0-22 15 2l19-16-6 38z" fill="#ffd43b" />
      <rect x="-29" y="17" width="58" height="9" rx="3" fill="#eda711" />
      <Mirrored about={0}>
        <circle cx="-33" cy="-15" r="4.5" fill="#4a9bf5" />
      </Mirrored>
      <circle cy="-22" r="5" fill="#e5484d" />
      <path d="M0-1l6 7-6 7-6-7z" fill="#e5484d" />
    </>
  );
}

export function PartyHat(): JSX.Element {
  return (
    <>
      <path d="M0-27L24 31Q0 41-24 31z" fill="#9d7bf5" />
      <path d="M6-13l4 10-23 8 5-12zM15 9l4 10-37 14-6-2 4-10z" fill="#4fe0cb" />
      <circle cy="-29" r="7" fill="#ffd43b" />
    </>
  );
}

export function Bow(): JSX.Element {
  return (
    <>
      <Mirrored about={0}>
        <path d="M0 0Q-34-34-35 0-34 34 0 0z" fill="#ff5fa8" />
        <Line d="M-8-2l-12-5M-8 2l-12 5" color="#c42a75" width={2} />
      </Mirrored>
      <circle r="7" fill="#c42a75" />
    </>
  );
}

export function Flower(): JSX.Element {
  return (
    <>
      {around(6, () => (
        <ellipse cy="-19" rx="10.5" ry="14" fill="#ff9dc9" stroke="#e8609f" stroke-width="1.5" />
      ))}
      <circle r="11" fill="#ffd43b" />
    </>
  );
}

export function Leaf(): JSX.Element {
  return (
    <>
      <path d="M-26 20Q-30-28 33-24 30 30-26 20z" fill="#5cbf5a" />
      <Line d="M-33 25L18-13M-14 11l-1-17M-14 11l17 3M1 0v-14M1 0l15 2" color="#24783a" width={2.5} />
    </>
  );
}

export function Fish(): JSX.Element {
  return (
    <>
      <path d="M-18 0l-26-19q7 19 0 38zM-8-17q10-17 26-3z" fill="#f0682a" />
      <path d="M-28 0Q12-42 44 0 12 42-28 0z" fill="#ff9a47" />
      <Line d="M-6-13q6 13 0 26M7-17q8 17 0 34" color="#fff3df" width={4} />
      <g transform="translate(26 -4) scale(.24)">
        <Eye />
      </g>
    </>
  );
}

export function Bird(): JSX.Element {
  return (
    <>
      <path d="M28-15l15 5-15 6z" fill="#ffb02e" />
      <path d="M-42-14Q-20 2-2-10 2-28 17-27 32-25 31-6 30 28-2 28-32 26-42-14z" fill="#4a9bf5" />
      <path d="M30 0Q27 27-2 28 6 2 30 0z" fill="#ffe9c2" />
      <path d="M-22 2Q-4-4 8 2 2 22-22 2z" fill="#2467bd" />
      <g transform="translate(19 -14) scale(.22)">
        <Eye />
      </g>
    </>
  );
}

export function Rocket(): JSX.Element {
  return (
    <>
      <path d="M-9 24Q-11 36 0 46 11 36 9 24z" fill="#ffb02e" />
      <Mirrored about={0}>
        <path d="M-13 2Q-29 12-27 32l16-9z" fill="#e5484d" />
      </Mirrored>
      <path d="M0-45Q26-18 12 26h-24Q-26-18 0-45z" fill="#dfe8ee" />
      <path d="M0-45Q9-35 13-24h-26Q-9-35 0-45z" fill="#e5484d" />
      <circle cy="-7" r="8" fill="#7db8ff" stroke="#56666e" stroke-width="3" />
    </>
  );
}
