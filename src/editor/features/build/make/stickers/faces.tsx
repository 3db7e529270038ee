// Each is drawn about (0, 0), with y down.
import type { JSX } from 'preact';
import { Line, Mirrored } from '../../../../parts/shared/Art.tsx';

const INK = '#2b2118';
const EDGED = { stroke: INK, 'stroke-width': 2.5, 'stroke-linejoin': 'round' } as const;

export function Eye(): JSX.Element {
  return (
    <>
      <circle r="22" fill="#fff" {...EDGED} />
      <circle cx="5" cy="2" r="11" fill={INK} />
      <circle cx="9" cy="-2" r="3.6" fill="#fff" />
    </>
  );
}

export function Eyes(): JSX.Element {
  return (
    <>
      <g transform="translate(-20 2) scale(.9)">
        <Eye />
      </g>
      <g transform="translate(18 0)">
        <Eye />
      </g>
    </>
  );
}

export function SleepyEye(): JSX.Element {
  return (
    <>
      <circle r="22" fill="#fff" />
      <circle cx="3" cy="6" r="10" fill={INK} />
      <path d="M-22 2a22 22 0 1 1 44 0z" fill="#b79cf5" {...EDGED} />
      <circle r="22" fill="none" {...EDGED} />
    </>
  );
}

export function FierceEye(): JSX.Element {
  return (
    <>
      <path d="M-21-13L23 4Q14 22-5 20-25 15-21-13z" fill="#ffd43b" {...EDGED} />
      <ellipse cy="6" rx="4" ry="11" fill={INK} />
      <Line d="M-24-16L26 3" color={INK} width={7} />
    </>
  );
}

export function Smile(): JSX.Element {
  return (
    <>
      <path d="M-36-18Q0-10 36-18 33 20 0 20T-36-18z" fill="#8a1c2b" />
      <path d="M-17 16Q0-3 17 16 0 24-17 16z" fill="#ff8095" />
      <path d="M-36-18Q0-10 36-18l-2 9Q0-1-34-9z" fill="#fff" />
      <path d="M-36-18Q0-10 36-18 33 20 0 20T-36-18z" fill="none" {...EDGED} />
    </>
  );
}

export function Fangs(): JSX.Element {
  return (
    <>
      <rect x="-38" y="-19" width="76" height="38" rx="17" fill="#8a1c2b" {...EDGED} />
      <Mirrored about={0}>
        <path d="M-29-17l7 22 7-23 7.5 12L0-18zM-20 18l6-10 7 10z" fill="#fff" />
      </Mirrored>
      <path d="M-7 18l7-10 7 10z" fill="#fff" />
    </>
  );
}

export function Teeth(): JSX.Element {
  return <path d="M-40-10h80l-10 21-10-17-10 17L0-6l-10 17-10-17-10 17z" fill="#fff" {...EDGED} />;
}

export function Beak(): JSX.Element {
  return (
    <>
      <path d="M-25 0h41Q0 20-23 17z" fill="#e67e14" {...EDGED} />
      <path d="M-23-18Q10-20 28 3L-25 2z" fill="#ffb02e" {...EDGED} />
      <circle cx="-9" cy="-9" r="2" fill={INK} />
    </>
  );
}

export function Whiskers(): JSX.Element {
  return (
    <>
      <Mirrored about={0}>
        <Line d="M-12-3l-30-9M-12 2h-32M-12 7l-29 9M0 0q-1 15-13 13" color={INK} width={2.5} />
      </Mirrored>
      <path d="M-11-11Q0-15 11-11 12-3 0 4-12-3-11-11z" fill="#ff7a96" {...EDGED} />
    </>
  );
}

export function Ear(): JSX.Element {
  return (
    <>
      <path d="M-20 23Q-22-8 0-25 22-8 20 23z" fill="#f5a742" {...EDGED} />
      <path d="M-10 21Q-11 1 0-11 11 1 10 21z" fill="#ffb3c4" />
    </>
  );
}
