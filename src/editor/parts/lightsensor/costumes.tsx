import type { JSX } from 'preact';
import { Casing, Line, Mirrored } from '../shared/Art.tsx';
import type { Costumes } from '../shared/wardrobe.ts';

export type Cover = (props: { isShaded: boolean }) => JSX.Element;

const FUR = '#f5a742';
const STRIPE = '#c9711b';
const INK = '#3a1c0c';

/** The light sensor hides in her fur. She shuts her eyes while a hand is over it. */
export function Cat({ isShaded: isStroked }: { isShaded: boolean }): JSX.Element {
  return (
    <>
      <Line d={isStroked ? 'M80 72q24 0 18-24-2-9 6-12' : 'M80 73q20 4 24-8'} color={STRIPE} width={7} />
      <path d="M36 78q-2-30 24-34 26 4 24 34z" fill={FUR} />
      <ellipse cx="60" cy="66" rx="11" ry="12" fill="#fff3df" />
      <Mirrored>
        <ellipse cx="49" cy="77" rx="8" ry="4.5" fill="#fff3df" />
        <path d="M35 28L35 3l20 12z" fill={FUR} />
        <path d="M38.5 20V9.5l9 5.5z" fill="#ff9db5" />
      </Mirrored>
      <ellipse cx="60" cy="34" rx="28" ry="22" fill={FUR} />
      <Line d="M60 14v7M52 15l1 5M68 15l-1 5" color={STRIPE} width={2.5} />
      <Mirrored>
        {isStroked ? (
          <>
            <Line d="M44 33q5-6 10 0" color={INK} width={2.2} />
            <ellipse cx="42" cy="40" rx="4.5" ry="3" fill="#ff7a8a" />
          </>
        ) : (
          <>
            <circle cx="49" cy="31" r="4.6" fill={INK} />
            <circle cx="50.2" cy="29.4" r="1.5" fill="#fff" />
          </>
        )}
        <Line d="M60 41q-2 7-8 3" color={INK} width={1.6} />
        <Line d="M39 41l-15-2M40 45l-14 3" color="#fff" width={1.3} />
      </Mirrored>
      <path d="M56.5 37.5h7L60 42z" fill="#e8506e" />
    </>
  );
}

export const costumes: Costumes<Cover> = {
  cat: ({ isShaded }) => (
    <>
      <Casing plastic="purple" width={76} height={20} />
      <Cat isShaded={isShaded} />
    </>
  ),
};
