import type { JSX } from 'preact';

export function JointsUnder(): JSX.Element | null {
  return null;
}

export function JointsOver(): JSX.Element | null {
  return null;
}
