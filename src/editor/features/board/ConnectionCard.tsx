import { Check, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { MICROBIT } from '../../../board/microbit/profile.ts';
import { t } from '../../i18n/translate.ts';
import type { Fix } from '../../model/notices.ts';
import { changeBody } from '../../runtime/change-body.ts';
import { useStudio } from '../../studio/context.ts';
import { saveProjectFile } from '../../studio/saving.ts';
import type { Studio } from '../../studio/studio.ts';
import { Button } from '../../ui/buttons.tsx';
import { BoardConnection, type ConnectionState } from './connection.ts';
import { saveFirmware } from './microbit/hex-files.ts';
import { WhichBoard } from './WhichBoard.tsx';

const STEPS = ['choose', 'firmware', 'connect'] as const;

interface Card {
  /** How many of the steps are done. */
  readonly done: number;
  readonly words: string;
  readonly isTrouble?: boolean;
  /** In smaller print. */
  readonly notes?: readonly string[];
  /** The first is the way on. One that does not apply is `false`. */
  readonly actions: readonly (Fix | false)[];
}

/** Where a micro:bit's card differs, because its firmware comes as a file. */
function forMicrobit(studio: Studio, now: ConnectionState, card: Card): Card {
  const connection = studio.get(BoardConnection);
  const save: Fix = { label: t('board.microbit.saveFirmware'), act: () => void saveFirmware(studio) };
  if (!('serial' in navigator)) return { done: 1, words: t('board.microbit.noSerial'), actions: [false] };
  switch (now.name) {
    case 'disconnected':
      // The advice on drivers is for an Uno's USB chip.
      return {
        ...card,
        words: now.trouble || now.wasConnected ? card.words : t('board.microbit.start'),
        notes: now.trouble === 'wont-open' ? card.notes : [],
      };
    case 'needs-firmware':
      return {
        done: 1,
        words: t(now.isOld ? 'board.microbit.oldFirmware' : 'board.microbit.needsFirmware'),
        actions: [
          save,
          { label: t('board.greetAgain'), act: () => void connection.greet(now.line) },
          ...card.actions.slice(2),
        ],
      };
    case 'connected': {
      const { liveCricket, board } = now.placement;
      const { isOutdated } = board.link;
      const become = liveCricket.value.body.value !== 'microbit' && {
        label: t('table.body.become.microbit'),
        act: () => changeBody(studio.runtime, 'microbit', liveCricket.peek().setup.peek()),
      };
      const notes = [become && t('board.microbit.stillACricket'), isOutdated && t('board.microbit.outdated')];
      return {
        ...card,
        notes: notes.filter((note) => note !== false),
        actions: [become, ...card.actions.with(1, isOutdated && save)],
      };
    }
    default:
      return card;
  }
}

function cardFor(studio: Studio, now: ConnectionState, close: () => void): Card {
  if (!('serial' in navigator)) {
    const words = t(isSecureContext ? 'board.troubles.noSerial' : 'board.troubles.insecure');
    return {
      done: 0,
      words,
      isTrouble: true,
      actions: [{ label: t('projects.saveFile'), act: () => saveProjectFile(studio) }],
    };
  }
  const connection = studio.get(BoardConnection);
  switch (now.name) {
    case 'disconnected':
      return {
        done: 0,
        words: now.trouble
          ? t(`board.troubles.${now.trouble}`)
          : t(now.wasConnected ? 'board.disconnected' : 'board.start'),
        isTrouble: now.trouble !== undefined,
        notes: now.advice?.map((advice) => t(`board.advice.${advice}`)),
        actions: [{ label: t('board.choose'), act: () => void connection.choosePort() }],
      };
    case 'opening':
    case 'greeting':
      return { done: 1, words: t('board.greeting'), actions: [] };
    case 'needs-firmware':
      return {
        done: 1,
        words: now.isOld ? t('board.oldFirmware') : t('board.needsFirmware'),
        actions: [
          { label: t('board.install'), act: () => void connection.installFirmware(now.line) },
          !now.isOld && { label: t('board.greetAgain'), act: () => void connection.greet(now.line) },
          { label: t('board.cancel'), act: () => connection.disconnect() },
        ],
      };
    case 'installing':
      return { done: 1, words: t('board.installing'), actions: [] };
    case 'connected': {
      const { line, placement } = now;
      const [liveCricket, facing] = [placement.liveCricket.value, studio.runtime.facing.value];
      const { isOutdated, board } = placement.board.link;
      const updateNotes = isOutdated ? [t('board.lacksNewWords')] : [];
      return {
        done: 3,
        words: t('board.connected', { cricket: liveCricket.name.value }),
        notes: board?.isFirstRelease ? [t('board.outdated'), t('board.rewiring')] : updateNotes,
        actions: [
          { label: t('board.done'), act: close },
          isOutdated && {
            label: t('board.update'),
            act: () => void connection.updateFirmware(line, placement),
          },
          facing !== liveCricket && {
            label: t('board.useFor', { cricket: facing.name.value }),
            act: () => placement.moveTo(facing),
          },
          { label: t('board.disconnect'), act: () => connection.disconnect() },
        ],
      };
    }
  }
}

export function ConnectionCard(): JSX.Element {
  const studio = useStudio();
  const card = useRef<HTMLElement>(null);
  const now = studio.get(BoardConnection).state.value;
  const isMicrobit = studio.get(BoardConnection).profile.value === MICROBIT;
  const usual = cardFor(studio, now, () => card.current?.closest('dialog')?.close());
  const { done, words, isTrouble, notes, actions } = isMicrobit ? forMicrobit(studio, now, usual) : usual;

  // The button that had the focus has just gone. The card takes it, so that a second press starts nothing unread.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) card.current?.focus();
  }, [now.name]);

  return (
    <section ref={card} class="board-card" tabIndex={-1} aria-label={t('board.steps.connect')}>
      {now.name === 'disconnected' && <WhichBoard />}
      <ol class="board-steps" aria-label={t('board.steps.label')}>
        {STEPS.map((step, index) => (
          <li key={step} aria-current={index === done ? 'step' : undefined} data-is-done={index < done}>
            <span>
              {index < done ? <Check size={16} role="img" aria-label={t('board.steps.done')} /> : index + 1}
            </span>
            {t(`board.steps.${step}`)}
          </li>
        ))}
      </ol>
      <p role="status" class={isTrouble ? 'board-trouble' : undefined}>
        {isTrouble && <TriangleAlert aria-hidden />}
        {words}
      </p>
      {notes?.map((note) => (
        <p key={note} class="aside">
          {note}
        </p>
      ))}
      {actions.length === 0 && (
        <progress
          key={now.name === 'installing' && now.fraction !== undefined}
          aria-label={now.name === 'installing' ? t('board.progress') : t('board.greeting')}
          {...(now.name === 'installing' && now.fraction !== undefined && { value: now.fraction })}
        />
      )}
      <div class="project-actions">
        {actions
          .filter((action) => action !== false)
          .map(({ label, act }, index) => (
            <Button key={label} look={index === 0 ? 'primary' : ''} label={label} onClick={act} />
          ))}
      </div>
      <p class="aside">{t(isMicrobit ? 'board.microbit.untested' : 'board.untested')}</p>
    </section>
  );
}
