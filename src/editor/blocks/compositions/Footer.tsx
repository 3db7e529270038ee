import type { ComponentChildren, JSX } from 'preact';
import { Sentence } from '../../ui/Sentence.tsx';
import type { OpenComposition } from './open-composition.ts';

export const KEYS_HINT_ID = 'composition-keys-hint';

interface FooterProps {
  readonly openComposition: OpenComposition;
  readonly hint: string;
  readonly keysHint: string;
  readonly children: ComponentChildren;
}

/** An editor's own buttons, and one line of words: news, or else a hint for the pointer or for the keyboard. */
export function Footer({ openComposition, hint, keysHint, children }: FooterProps): JSX.Element {
  const news = openComposition.news.value;
  return (
    <div class="composition-footer">
      {children}
      <div class="composition-words" data-has-news={news !== ''}>
        <p class="pointer-hint">{hint}</p>
        <p class="keys-hint" id={KEYS_HINT_ID}>
          {keysHint}
        </p>
        <p class="news-line" role="status">
          <Sentence text={news} />
        </p>
        <p class="visually-hidden" role="status">
          {openComposition.spoken}
        </p>
      </div>
    </div>
  );
}
