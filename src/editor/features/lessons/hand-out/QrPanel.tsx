import { Maximize, Printer, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { Printing } from '../../../studio/printing.ts';
import { Button, IconButton } from '../../../ui/buttons.tsx';
import { type QrCode, qrCodeOf } from './qr-code.ts';

/** Above the blocks and a lesson's card, which this window covers. */
const PRINT_RANK = 10;

function Code({ code: { side, path }, title }: { code: QrCode; title: string }): JSX.Element {
  return (
    <svg class="qr-code" role="img" aria-label={t('handOut.code', { title })} viewBox={`0 0 ${side} ${side}`}>
      <rect width={side} height={side} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}

/** The link as a QR code, to put on the class's screen or on paper. */
export function QrPanel({ link, title }: { readonly link: string; readonly title: string }): JSX.Element {
  const printing = useStudio().get(Printing);
  const code = useMemo(() => (link ? qrCodeOf(link) : undefined), [link]);
  const big = useRef<HTMLDialogElement>(null);
  useLayoutEffect(
    () =>
      code &&
      printing.offer({
        rank: PRINT_RANK,
        draw: () => (
          <div class="printed-code">
            <h1 dir="auto">{title}</h1>
            <Code code={code} title={title} />
          </div>
        ),
      }),
    [code, title],
  );
  if (!code) return <p class="share-warning">{t(link ? 'handOut.tooBig' : 'handOut.onlyFile')}</p>;

  const showBig = (): void => {
    big.current?.showModal();
    // An iPhone has no full screen, and the window is nearly as good.
    big.current?.firstElementChild?.requestFullscreen?.().catch(() => undefined);
  };
  const leaveFullScreen = (): void => void (document.fullscreenElement && document.exitFullscreen());
  return (
    <div class="qr-panel">
      <Code code={code} title={title} />
      <div class="project-actions">
        <Button look="primary" icon={Maximize} label={t('handOut.showBig')} onClick={showBig} />
        <Button icon={Printer} label={t('handOut.print')} onClick={() => window.print()} />
      </div>
      {!code.readsFromAfar && <p class="aside">{t('handOut.dense')}</p>}
      <dialog ref={big} class="big-code true-colours" aria-label={title} onClose={leaveFullScreen}>
        <div>
          <Code code={code} title={title} />
          <IconButton icon={X} label={t('tools.close')} onClick={() => big.current?.close()} />
        </div>
      </dialog>
    </div>
  );
}
