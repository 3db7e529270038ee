import type { ComponentChildren, JSX } from 'preact';
import { Sentence } from '../../ui/Sentence.tsx';
import type { OpenPiece } from './open-piece.ts';

export const KEYS_HINT_ID = 'piece-keys-hint';

interface FooterProps {
  readonly openPiece: OpenPiece;
  readonly hint: string;
  readonly keysHint: string;
  readonly children: ComponentChildren;
}

/** An editor's own buttons, and one line of words: news, or else a hint for the pointer or for the keyboard. */
export function Footer({ openPiece, hint, keysHint, children }: FooterProps): JSX.Element {
  const news = openPiece.news.value;
  return (
    <div class="piece-footer">
      {children}
      <div class="piece-words" data-has-news={news !== ''}>
        <p class="pointer-hint">{hint}</p>
        <p class="keys-hint" id={KEYS_HINT_ID}>
          {keysHint}
        </p>
        <p class="news-line" role="status">
          <Sentence text={news} />
        </p>
        <p class="visually-hidden" role="status">
          {openPiece.spoken}
        </p>
      </div>
    </div>
  );
}
