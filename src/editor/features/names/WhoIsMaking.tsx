import './who.css';
import { ChevronDown, X } from 'lucide-preact';
import { type JSX, render } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../i18n/translate.ts';
import { Alerts } from '../../studio/Alerts.tsx';
import { StudioContext, useStudio } from '../../studio/context.ts';
import { Face, NameButtons } from '../../studio/NameButtons.tsx';
import { Names } from '../../studio/names.ts';
import type { Studio } from '../../studio/studio.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { Turn } from './turn.ts';

function Question(): JSX.Element {
  const studio = useStudio();
  const { isAsking, present, waitingFiles } = studio.get(Names);
  const turn = studio.get(Turn);
  const dialog = useRef<HTMLDialogElement>(null);
  // The focus starts on no name, so that a stray key chooses nobody.
  const show = (): void => {
    dialog.current?.showModal();
    dialog.current?.focus();
  };
  useLayoutEffect(show, []);
  const [link, setLink] = useState(location.hash);
  useLayoutEffect(() => studio.listen('hashchange', () => setLink(location.hash)), []);
  const close = (): void => {
    if (turn.isKnown.peek()) isAsking.value = false;
    else show();
  };
  const keepFiles = (event: DragEvent): void => {
    event.preventDefault();
    waitingFiles.value = [...waitingFiles.peek(), ...(event.dataTransfer?.files ?? [])];
  };
  return (
    <dialog
      ref={dialog}
      class="who"
      tabIndex={-1}
      aria-labelledby="who-title"
      data-takes-files
      onClose={close}
      onDragOver={(event) => event.preventDefault()}
      onDrop={keepFiles}
    >
      <div class="who-heading">
        <h2 id="who-title">{t('names.who')}</h2>
        {turn.isKnown.value && (
          <IconButton icon={X} label={t('tools.close')} onClick={() => dialog.current?.close()} />
        )}
      </div>
      <Alerts />
      <div class="who-body">
        <p role="status">{(waitingFiles.value.length > 0 || link !== '') && t('names.waiting')}</p>
        <NameButtons names={present.value} onChoose={(child) => void turn.begin(child)} />
      </div>
    </dialog>
  );
}

/** It covers the whole page, and so the last child's work. */
export function WhoIsMaking(): JSX.Element | null {
  return useStudio().get(Names).isAsking.value ? <Question /> : null;
}

/** In the top bar, once there are names. */
export function WhoButton(): JSX.Element | null {
  const { current, isAsking, present } = useStudio().get(Names);
  if (present.value.length === 0) return null;
  const name = current.value?.name ?? t('names.noName');
  const label = t('names.change', { name });
  return (
    <button
      type="button"
      class="who-button"
      aria-label={label}
      title={label}
      onClick={() => (isAsking.value = true)}
    >
      <Face child={current.value} size={32} />
      <bdi>{name}</bdi>
      <ChevronDown size={16} aria-hidden />
    </button>
  );
}

/** Before any project is opened, so a link in the address waits for the answer too. */
export async function askWhoIsMaking(studio: Studio): Promise<void> {
  const { isAsking, present } = studio.get(Names);
  if (studio.get(Turn).isKnown.peek() || present.peek().length === 0) return;
  isAsking.value = true;
  render(
    <StudioContext.Provider value={studio}>
      <Question />
    </StudioContext.Provider>,
    studio.element,
  );
  await new Promise<void>((resolve) => isAsking.subscribe((isOn) => isOn || resolve()));
  render(null, studio.element);
}
