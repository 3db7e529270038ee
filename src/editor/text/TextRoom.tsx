import './text-room.css';
import './codemirror.css';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { messages } from '../messages/index.ts';
import { OnDemand } from '../shell/on-demand.ts';
import { view } from '../shell/view.ts';
import type { Studio } from '../studio.ts';

const text = messages.text;
const textView = new OnDemand(() => import('./TextView.tsx'));

/** Fetches the text view when it is first asked for. It then stays, so that it keeps its cursor and its lines. */
export function TextRoom({ studio }: { studio: Studio }): JSX.Element {
  const isShown = view.value === 'text';
  useLayoutEffect(() => {
    if (isShown && !textView.failure.peek()) textView.fetch();
  }, [isShown]);

  const loaded = textView.module.value;
  const failure = textView.failure.value;
  return (
    <div class="text-room" hidden={!isShown}>
      {loaded ? (
        <loaded.TextView studio={studio} />
      ) : (
        <div class="text-waiting">
          <p role="status">{failure ? text.loadFailed : text.loading}</p>
          {failure && (
            <button type="button" class="button primary" onClick={() => textView.fetch()}>
              {text.retry}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
