import './gallery.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { messages } from '../messages/index.ts';
import { Window } from '../projects/screen/Window.tsx';
import { OnDemand } from '../shell/on-demand.ts';

const text = messages.examples;
const gallery = new OnDemand(() => import('./Gallery.tsx'));

/** Its children stand above the gallery. */
export function ExamplesWindow({ children }: { children?: ComponentChildren }): JSX.Element {
  useLayoutEffect(() => gallery.fetch(), []);
  const loaded = gallery.module.value;
  const hasFailed = !!gallery.failure.value;
  return (
    <Window class="projects examples" title={text.title}>
      {children}
      {loaded ? <loaded.Gallery /> : <p role="status">{hasFailed ? text.loadFailed : text.loading}</p>}
      {hasFailed && (
        <div>
          <button type="button" class="button primary" onClick={() => gallery.fetch()}>
            {messages.text.retry}
          </button>
        </div>
      )}
    </Window>
  );
}
