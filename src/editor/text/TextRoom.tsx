import './text-room.css';
import './codemirror.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { messages } from '../messages/index.ts';
import { view } from '../shell/view.ts';
import type { Studio } from '../studio.ts';

type Loaded = typeof import('./TextView.tsx');

const text = messages.text;
let retries = 0;

/** A browser may remember that an address failed, so a retry asks for it under another. */
function load(failure?: Error): Promise<Loaded> {
  const address = failure?.message.match(/https?:\/\/\S+?\.(?:js|tsx)\b/)?.[0];
  return address ? import(/* @vite-ignore */ `${address}?retry=${++retries}`) : import('./TextView.tsx');
}

/** Fetches the text view when it is first asked for. It then stays, so that it keeps its cursor and its lines. */
export function TextRoom({ studio }: { studio: Studio }): JSX.Element {
  const state = useSignal<Loaded | Error | 'unasked' | 'loading'>('unasked');
  const isShown = view.value === 'text';

  const fetchView = async (failure?: Error): Promise<void> => {
    state.value = 'loading';
    state.value = await load(failure).catch((error: unknown) => new Error(String(error)));
  };
  useLayoutEffect(() => {
    if (isShown && state.peek() === 'unasked') void fetchView();
  }, [isShown]);

  const now = state.value;
  const failure = now instanceof Error ? now : undefined;
  return (
    <div class="text-room" hidden={!isShown}>
      {typeof now === 'object' && 'TextView' in now ? (
        <now.TextView studio={studio} />
      ) : (
        <div class="text-waiting">
          <p role="status">{failure ? text.loadFailed : text.loading}</p>
          {failure && (
            <button type="button" class="button primary" onClick={() => void fetchView(failure)}>
              {text.retry}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
