import type { JSX } from 'preact';
import type { Invention } from '../../../../invention/invention.ts';

export function Backdrop(_: { invention: Invention }): JSX.Element | null {
  return null;
}
