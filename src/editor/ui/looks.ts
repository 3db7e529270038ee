import { signal } from '@preact/signals-core';
import { attempt } from '../browser/attempt.ts';

export type Look = 'larger' | 'contrast' | 'dark';
export type Looks = Readonly<Record<Look | 'forced', boolean>>;

const KEY = 'katydid-looks';
const QUERIES = ['(prefers-color-scheme: dark)', '(prefers-contrast: more)', '(forced-colors: active)'];
const USUAL_FONT_SIZE = 16;

/** Whatever keeps a colour or a size that it has drawn, such as a canvas, must follow this. */
export const looks = signal<Looks>({ larger: false, contrast: false, dark: false, forced: false });

/** Only where the user's choice differs from the system's. */
let chosen: Partial<Looks> = {};

function systemLooks(): Looks {
  const [dark = false, contrast = false, forced = false] = QUERIES.map((query) => matchMedia(query).matches);
  // `base.css` leaves the head in the browser's own size.
  const larger = Number.parseFloat(getComputedStyle(document.head).fontSize) > USUAL_FONT_SIZE;
  return { larger, contrast, dark, forced };
}

async function show(): Promise<void> {
  const system = systemLooks();
  // What a browser cannot recolour has to go with the colours that it forces.
  const now = { ...system, ...chosen, ...(system.forced && { dark: system.dark, contrast: true }) };
  const root = document.documentElement;
  const theme = now.dark ? 'dark' : 'light';
  // The empty page has this colour at once.
  root.style.colorScheme = theme;
  if (Object.values(now).some(Boolean))
    await import('./themes.css').catch(() => (root.style.colorScheme = 'light'));
  root.dataset.theme = theme;
  root.toggleAttribute('data-contrast', now.contrast);
  root.toggleAttribute('data-larger', now.larger);
  if (JSON.stringify(now) !== JSON.stringify(looks.peek())) looks.value = now;
}

/** Choosing what the system has is a way back to following it. */
export function chooseLook(look: Look, isOn: boolean): void {
  chosen = { ...chosen, [look]: isOn };
  if (isOn === systemLooks()[look]) delete (chosen as Record<string, boolean>)[look];
  attempt(() => localStorage.setItem(KEY, JSON.stringify(chosen)));
  void show();
}

/** Gives the page its looks, and keeps them in step with the system and with other tabs. */
export function followLooks(): Promise<void> {
  const update = (): Promise<void> => {
    const stored = attempt(() => Object.entries(JSON.parse(localStorage.getItem(KEY) ?? '')));
    if (stored) chosen = Object.fromEntries(stored.filter(([, isOn]) => typeof isOn === 'boolean'));
    return show();
  };
  for (const query of QUERIES) matchMedia(query).onchange = update;
  // A new font size has no event, but is chosen in another window.
  window.addEventListener('focus', update);
  return update();
}
