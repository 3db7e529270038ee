import './window.css';
import { ArrowLeft, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../i18n/translate.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Alerts } from './Alerts.tsx';
import { useStudio } from './context.ts';

interface WindowProps {
  readonly title: string;
  readonly class: string;
  readonly onBack?: () => void;
  /** For a window that `windows` does not open. */
  readonly onClose?: () => void;
  readonly children: ComponentChildren;
}

/** A modal window. It repeats the page's alerts, since it covers them. */
export function Window({ title, class: look, onBack, onClose, children }: WindowProps): JSX.Element {
  const { windows } = useStudio();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class={`project-window ${look}`}
      aria-label={title}
      onClose={onClose ?? (() => windows.leave())}
    >
      <div class="project-window-heading">
        {onBack && <IconButton icon={ArrowLeft} label={t('projects.back')} onClick={onBack} />}
        <h2>{title}</h2>
        <IconButton icon={X} label={t('tools.close')} onClick={() => dialog.current?.close()} />
      </div>
      <Alerts />
      <div class="project-window-body">{children}</div>
    </dialog>
  );
}
