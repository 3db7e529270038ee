import { useComputed } from '@preact/signals';
import { FileWarning, MessageSquare, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { isAboutEarlier, Notes } from '../../../model/teachers-notes.ts';
import { useStudio } from '../../../studio/context.ts';
import { Slot } from '../../../studio/slots.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { type Card, ClassWork } from '../class/class-work.ts';
import type { Marker } from '../class/marker.ts';
import { resultOf } from '../class/results.ts';
import { useHelpers } from '../helpers.ts';
import { MarkWords } from '../pupil/MarkWords.tsx';

function Drawing({ contents }: Pick<Card, 'contents'>): JSX.Element {
  const { Thumbnail } = useHelpers();
  // One that can't be drawn must not take the class with it.
  const [error] = useErrorBoundary((thrown) => reportError(thrown));
  if (error || 'cause' in contents) return <FileWarning class="no-picture" size={48} aria-hidden />;
  const { crickets, invention } = contents.project;
  return invention ? (
    <Slot name="inventionPicture" invention={invention} crickets={crickets} />
  ) : (
    <Thumbnail setup={crickets.find(({ source }) => source.trim()) ?? crickets[0]} />
  );
}

/** It is drawn once it has come near the window, so a whole school costs no more than a class. */
function Picture({ contents }: Pick<Card, 'contents'>): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  useLayoutEffect(() => {
    if (isNear || !frame.current) return;
    const watcher = new IntersectionObserver(
      (changes) => setNear(changes.some((each) => each.isIntersecting)),
      {
        root: frame.current.closest('.project-window-body'),
        rootMargin: '50%',
      },
    );
    watcher.observe(frame.current);
    return () => watcher.disconnect();
  }, [isNear]);
  const drawing = useMemo(() => <Drawing contents={contents} />, [contents]);
  return (
    <div ref={frame} class="class-picture">
      {isNear && drawing}
    </div>
  );
}

interface Props {
  readonly marker: Marker;
  onOpen(id: string): void;
}

function OneCard({ card, label, marker, onOpen }: Props & { card: Card; label: string }): JSX.Element {
  const notes = useStudio().get(Notes);
  const { id, facts, contents } = card;
  const note = useComputed(() => notes.all.value.get(id)).value;
  const mark = marker.markOf(card).value;
  const reason = note?.mark === 'passed' ? undefined : mark?.reason?.();
  return (
    <li class="class-card">
      <Picture contents={contents} />
      <h3>
        <button type="button" aria-label={t('projects.open', { name: label })} onClick={() => onOpen(id)}>
          <bdi>{label}</bdi>
        </button>
      </h3>
      {/* Only their files tell namesakes apart. */}
      <p class="aside class-task">
        <bdi>{label === facts.child ? facts.task : facts.path}</bdi>
      </p>
      <MarkWords
        result={resultOf(mark, note)}
        score={mark?.score}
        isTeachers={!!note?.mark}
        isWaiting={!!marker.examiner}
      />
      {reason && (
        <p class="class-reason">
          <Sentence text={reason.plain || reason.exact} />
        </p>
      )}
      {note?.comment && (
        <p class="class-comment">
          <MessageSquare size={16} aria-hidden />
          <bdi>{note.comment}</bdi>
        </p>
      )}
      {isAboutEarlier(note, card) && (
        <p class="class-warning">
          <TriangleAlert size={16} aria-hidden />
          {t('marking.aboutEarlier')}
        </p>
      )}
    </li>
  );
}

export function Cards({ marker, onOpen }: Props): JSX.Element | null {
  const labels = useStudio().get(ClassWork).labels.value;
  const cards = useMemo(
    () =>
      [...labels].map(([card, label]) => (
        <OneCard key={card.id} card={card} label={label} marker={marker} onOpen={onOpen} />
      )),
    [labels, marker],
  );
  return cards.length > 0 ? <ul class="class-cards">{cards}</ul> : null;
}
