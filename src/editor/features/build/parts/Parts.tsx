import type { JSX } from 'preact';

export function PartsUnder(): JSX.Element | null {
  return null;
}

export function PartsOver(): JSX.Element | null {
  return null;
}
