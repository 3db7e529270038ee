// The things in the craft box, in millimetres around the origin.
import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';

type Live<Value> = Value | ReadonlySignal<Value>;

/** A split pin's brass head. One that goes into the mat has a dark washer with four points. */
export function PinHead({ isInMat }: { isInMat?: boolean }): JSX.Element {
  return (
    <>
      {isInMat && (
        <path
          d="M0 7.5L7.5 0 0-7.5-7.5 0z"
          fill="#4b5a61"
          stroke="#fff"
          stroke-width="0.7"
          stroke-linejoin="round"
        />
      )}
      <circle cx="0.4" cy="-0.7" r="4.4" fill="#3c2d0a40" />
      <circle r="4" fill="#e9b83a" stroke="#8a6410" stroke-width="0.7" />
      <path
        d="M-2.3 0.6A2.4 2.4 0 0 0 0.6 2.3"
        fill="none"
        stroke="#fff6cf"
        stroke-width="1"
        stroke-linecap="round"
      />
    </>
  );
}

export function GlueBlob(): JSX.Element {
  return (
    <>
      <path
        d="M-4.4 1c-1 2.6 1.6 4.2 3.2 3 1.8 1.6 4.6 .4 4.2-1.8 2.4-.8 2-3.8-.2-4 0-2.6-3-3.2-4-1.4-2.6-1-4.8 2-3.2 4.2z"
        fill="#fff"
        fill-opacity="0.85"
        stroke="#6f97ad"
        stroke-width="0.6"
      />
      <path
        d="M-2.4 1.2q.4 1.2 1.6 1.2"
        fill="none"
        stroke="#9cc7dd"
        stroke-width="0.8"
        stroke-linecap="round"
      />
    </>
  );
}

/** Where a string or a spring is tied to a piece. */
export function Eyelet(): JSX.Element {
  return <circle r="2.2" fill="#5a4426" stroke="#eef2f4" stroke-width="1.1" />;
}

/** Where one is tied to the mat. */
export function Tack(): JSX.Element {
  return (
    <>
      <circle cx="0.6" cy="-1" r="4.6" fill="#3c2d0a40" />
      <circle r="4.4" fill="#d9402f" stroke="#8e2218" stroke-width="0.6" />
      <circle cx="-0.4" cy="0.5" r="2.4" fill="#ff7a6b" />
    </>
  );
}

export function Twine({ d }: { d: Live<string> }): JSX.Element {
  return (
    <g fill="none" stroke-linecap="round">
      <path d={d} stroke="#8a5a2b" stroke-width="1.7" />
      <path d={d} stroke="#f3dcae" stroke-width="0.8" stroke-dasharray="1.2 1.8" />
    </g>
  );
}

export function Coil({ d }: { d: Live<string> }): JSX.Element {
  return (
    <g fill="none" stroke-linecap="round" stroke-linejoin="round">
      <path d={d} stroke="#4b5a61" stroke-width="1.9" />
      <path d={d} stroke="#dfe6ea" stroke-width="0.7" />
    </g>
  );
}

/** Its marks have gone `travel` millimetres round. */
export function Band({ d, travel }: { d: Live<string>; travel?: Live<string> }): JSX.Element {
  return (
    <g fill="none">
      <path d={d} stroke="#a3322a" stroke-width="3" />
      <path d={d} stroke="#ffb3a3" stroke-width="1.2" stroke-dasharray="3 7" stroke-dashoffset={travel} />
    </g>
  );
}

/** A strip of card with a slot in it, lying level. */
export function Rail({ half }: { half: number }): JSX.Element {
  return (
    <g fill="none" stroke-linecap="round">
      <path d={`M${-half} 0H${half}`} stroke="#8d9ca3" stroke-width="9" />
      <path d={`M${-half} 0H${half}`} stroke="#e9eef0" stroke-width="7.6" />
      <path d={`M${-half} 0H${half}`} stroke="#4b5a61" stroke-width="2.2" />
    </g>
  );
}

/** What runs in a rail. */
export function Runner(): JSX.Element {
  return (
    <>
      <rect
        x="-7.5"
        y="-3.6"
        width="15"
        height="7.2"
        rx="3.6"
        fill="#4b5a61"
        stroke="#fff"
        stroke-width="0.7"
      />
      <path d="M-5.5 0l3 2.1v-4.2zM5.5 0l-3 2.1v-4.2zM-3-.5h6v1h-6z" fill="#fff" />
    </>
  );
}
