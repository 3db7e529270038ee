import type { JSX } from 'preact';

export function PartsPanel(): JSX.Element | null {
  return null;
}
