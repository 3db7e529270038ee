import './photo.css';
import { useSignal } from '@preact/signals';
import { Brush, Camera, Eraser, Image, Minus, Plus, Scissors, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../../i18n/translate.ts';
import { Window } from '../../../../studio/Window.tsx';
import { Button } from '../../../../ui/buttons.tsx';
import { FileButton } from '../../../../ui/FileButton.tsx';
import { useBuilder } from '../../state/builder.ts';
import { CuttingBoard } from './CuttingBoard.tsx';
import { MOST_STEPS } from './cut-out.ts';
import { PhotoDesk } from './photo-desk.ts';
import type { Photo } from './picture-file.ts';
import { Viewfinder } from './Viewfinder.tsx';

function Start({ desk, onCamera }: { desk: PhotoDesk; onCamera(): void }): JSX.Element {
  return (
    <>
      <svg
        class="photo-idea"
        viewBox="0 0 240 100"
        fill="none"
        stroke-linecap="round"
        stroke-linejoin="round"
        aria-hidden="true"
      >
        <path d="M8 14l92-8 7 78-92 8z" fill="#fff" stroke="#ded7c4" stroke-width="2" />
        <path
          d="M24 36l15 12q24-28 52 0-26 28-52 6L26 67zM76 45h0"
          stroke="#55605a"
          stroke-width="3"
          fill="#ffb673"
        />
        <path d="M118 50h20m-7-7l7 7-7 7" stroke="#55605a" stroke-width="3" />
        <path d="M158 36l15 12q24-28 52 0-26 28-52 6l-13 13z" stroke="#ded7c4" stroke-width="14" />
        <path d="M158 36l15 12q24-28 52 0-26 28-52 6l-13 13z" stroke="#fff" stroke-width="11" />
        <path
          d="M158 36l15 12q24-28 52 0-26 28-52 6l-13 13zM210 45h0"
          stroke="#55605a"
          stroke-width="3"
          fill="#ffb673"
        />
      </svg>
      <p role="status">{desk.isReading.value ? t('make.photo.reading') : t('make.photo.hint')}</p>
      <div class="project-actions">
        <Button look="primary" icon={Camera} label={t('table.camera.use')} onClick={onCamera} />
        <FileButton
          icon={Image}
          label={t('make.photo.choose')}
          takes="file"
          onPick={([file]) => void desk.read(file)}
        />
      </div>
      <p class="aside">{t('make.photo.private')}</p>
    </>
  );
}

function Correcting({ desk, photo }: { desk: PhotoDesk; photo: Photo }): JSX.Element {
  const { brush, more, marks, cuts } = desk;
  const count = cuts.value.length;
  const pick = (choice: 'keep' | 'remove') => (): void => {
    brush.value = choice;
  };
  const step = (by: number) => (): void => {
    more.value += by;
  };

  return (
    <>
      <p role="status" class={count ? undefined : 'photo-trouble'}>
        {count ? t('make.photo.found', { count }) : t('make.photo.faults.blank')}
      </p>
      <CuttingBoard desk={desk} photo={photo} />
      <div class="project-actions">
        <Button
          icon={Brush}
          label={t('make.photo.keep')}
          aria-pressed={brush.value === 'keep'}
          onClick={pick('keep')}
        />
        <Button
          icon={Eraser}
          label={t('make.photo.remove')}
          aria-pressed={brush.value === 'remove'}
          onClick={pick('remove')}
        />
        <Button
          icon={Minus}
          label={t('make.photo.less')}
          data-repeats
          disabled={more.value === -MOST_STEPS}
          onClick={step(-1)}
        />
        <Button
          icon={Plus}
          label={t('make.photo.more')}
          data-repeats
          disabled={more.value === MOST_STEPS}
          onClick={step(1)}
        />
        <Button
          icon={Undo2}
          label={t('tools.undo')}
          data-repeats
          disabled={marks.value.length === 0}
          onClick={() => desk.undo()}
        />
        <Button
          look="primary"
          icon={Scissors}
          label={t('make.photo.cutOut')}
          disabled={!count}
          onClick={() => desk.cutOut()}
        />
      </div>
    </>
  );
}

export function PhotoWindow(): JSX.Element {
  const builder = useBuilder();
  const desk = builder.studio.get(PhotoDesk);
  const isFilming = useSignal(false);
  const photo = desk.photo.value;
  const show = (next?: Photo, filming = false): void => {
    desk.take(next);
    isFilming.value = filming;
  };
  const close = (): void => {
    desk.trouble.value = undefined;
    builder.choose(undefined);
  };
  return (
    <Window
      title={t('make.photo.name')}
      class="photo-window"
      onClose={close}
      onBack={photo || isFilming.value ? () => show() : undefined}
    >
      {desk.trouble.value && (
        <p class="photo-trouble" role="alert">
          {desk.trouble.value}
        </p>
      )}
      {photo && <Correcting desk={desk} photo={photo} />}
      {!photo && !isFilming.value && <Start desk={desk} onCamera={() => show(undefined, true)} />}
      {!photo && isFilming.value && (
        <Viewfinder
          onPhoto={show}
          onFault={(fault) => {
            show();
            desk.trouble.value = t(`make.photo.faults.${fault}`);
          }}
        />
      )}
    </Window>
  );
}
