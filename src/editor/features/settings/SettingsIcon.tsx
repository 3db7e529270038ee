import type { JSX } from 'preact';

/** A globe with a cog, so that the languages can be found by someone who cannot read the page. */
export function SettingsIcon(): JSX.Element {
  return (
    <svg width="28" height="28" fill="none" stroke="currentColor" stroke-width="2" aria-hidden="true">
      <path d="M12 22a10 10 0 1 1 10-10H2M12 22C7 17 7 7 12 2c3 3 4 7 4 11" stroke-linejoin="round" />
      <circle cx="21" cy="21" r="3.2" stroke-width="2.6" />
      <circle cx="21" cy="21" r="5.3" stroke-width="2.4" pathLength={16} stroke-dasharray="1.1 .9" />
    </svg>
  );
}
