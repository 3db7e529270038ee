import type { JSX } from 'preact';

export function Panel(): JSX.Element {
  return <div />;
}
