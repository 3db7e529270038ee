import '../../../ui/writing-box.css';
import './pupil.css';
import { ChevronLeft, ChevronRight, MessageSquareShare, Trash2, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { isAboutEarlier, Notes } from '../../../model/teachers-notes.ts';
import { useStudio } from '../../../studio/context.ts';
import { Window } from '../../../studio/Window.tsx';
import { Button, IconButton } from '../../../ui/buttons.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { type Card, ClassWork } from '../class/class-work.ts';
import type { Marker } from '../class/marker.ts';
import { testResultOf } from '../class/results.ts';
import { LONGEST_COMMENT } from '../comments/comment-file.ts';
import { hasComment, saveComment } from '../comments/saving.ts';
import { MarkWords } from './MarkWords.tsx';
import { PupilsBlocks } from './PupilsBlocks.tsx';
import { PupilsTable } from './PupilsTable.tsx';

interface Props {
  readonly card: Card;
  readonly marker: Marker;
  /** With no id, the window closes. */
  onOpen(id?: string): void;
}

/** After the last comes the first again. */
function Turner({ card, onOpen }: Omit<Props, 'marker'>): JSX.Element {
  const cards = useStudio().get(ClassWork).cards.value;
  const at = cards.indexOf(card);
  const turn = (by: number): void => onOpen(cards.at((at + by) % cards.length)?.id);
  return (
    <div class="pupil-turner" data-repeats>
      <IconButton icon={ChevronLeft} label={t('marking.previous')} onClick={() => turn(-1)} />
      <p aria-live="polite">
        <span class="visually-hidden">{card.facts.child} </span>
        {t('marking.score', { met: at + 1, of: cards.length })}
      </p>
      <IconButton icon={ChevronRight} label={t('marking.next')} onClick={() => turn(1)} />
    </div>
  );
}

function TeachersWord({
  card,
  label,
  hasTest,
}: {
  card: Card;
  label: string;
  hasTest: boolean;
}): JSX.Element {
  const notes = useStudio().get(Notes);
  const note = notes.all.value.get(card.id);
  const id = useId();
  return (
    <>
      <fieldset class="pupil-marks">
        <legend>{t('marking.yourMark')}</legend>
        {([undefined, 'passed', 'failed'] as const).map((mark) => (
          <label key={mark}>
            <input
              type="radio"
              name={id}
              checked={note?.mark === mark}
              onChange={() => notes.write(card, { mark })}
            />
            {t(mark ? `marking.headings.${mark}` : hasTest ? 'marking.asTheTest' : 'marking.noMark')}
          </label>
        ))}
      </fieldset>
      <label for={id}>{t('marking.headings.comment')}</label>
      <textarea
        class="writing-box"
        key={card.id}
        id={id}
        dir="auto"
        rows={4}
        maxLength={LONGEST_COMMENT}
        value={note?.comment ?? ''}
        onInput={({ currentTarget }) => notes.write(card, { comment: currentTarget.value })}
      />
      {isAboutEarlier(note, card) && (
        <>
          <p class="class-warning">
            <TriangleAlert aria-hidden />
            {t('marking.aboutEarlier')}
          </p>
          <Button label={t('marking.stillHolds')} onClick={() => notes.write(card, {})} />
        </>
      )}
      {notes.unsaved.value.has(card.id) && (
        <p role="alert" class="class-warning">
          <TriangleAlert aria-hidden />
          {t('marking.noteNotKept')}
        </p>
      )}
      <Button
        icon={MessageSquareShare}
        label={t('marking.saveComment')}
        disabled={!hasComment({ note })}
        onClick={() => saveComment({ card, label, note })}
      />
    </>
  );
}

/** One child's work, over the gallery. */
export function PupilWindow({ card, marker, onOpen }: Props): JSX.Element {
  const work = useStudio().get(ClassWork);
  const label = work.labels.value.get(card) ?? '';
  const mark = marker.markOf(card).value;
  const reason = mark?.reason?.();
  const project = 'cause' in card.contents ? undefined : card.contents.project;
  return (
    <Window class="pupil" title={label} onClose={() => onOpen()}>
      <div class="pupil-verdict">
        <Turner card={card} onOpen={onOpen} />
        <p class="aside pupil-path">
          <bdi>{card.facts.path}</bdi>
        </p>
        <MarkWords result={testResultOf(mark)} score={mark?.score} isWaiting={!!marker.examiner} />
        {reason && (
          <p>
            <Sentence text={reason.plain} />
            {reason.exact !== reason.plain && <small>{reason.exact}</small>}
          </p>
        )}
        <TeachersWord card={card} label={label} hasTest={!!marker.examiner} />
        <Button
          icon={Trash2}
          label={t('marking.remove')}
          onClick={() => void work.remove([card], t('marking.removed', { name: label }))}
        />
      </div>
      {project && <PupilsTable project={project} mark={mark} />}
      {project && <PupilsBlocks key={card.id} crickets={project.crickets} />}
    </Window>
  );
}
