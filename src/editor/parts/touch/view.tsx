import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { Art, Casing, Line, Mirrored } from '../shared/Art.tsx';
import { Caption } from '../shared/Caption.tsx';
import { holding, useContact } from '../shared/contact.ts';
import { onBoard } from '../shared/on-board.tsx';
import { useReading } from '../shared/reading.ts';
import type { DeviceView, LiveProps } from '../shared/view.ts';

function TouchArt({ isPressed }: { isPressed?: boolean }): JSX.Element {
  const top = isPressed ? 51 : 34;
  return (
    <Art>
      <Casing plastic="purple" width={80} height={48} />
      <ellipse cx="60" cy="65" rx="32" ry="16" fill="#4b2f9e" />
      <path d={`M33 ${top}V63a27 13 0 0 0 54 0V${top}z`} fill="#c9342c" />
      <ellipse cx="60" cy={top} rx="27" ry="14" fill="#ff6455" />
      <Line d={`M41 ${top - 2}q4-7 16-8`} color="#fff" width={3} opacity={0.6} />
      {isPressed && (
        <Mirrored>
          <Line d="M60 28v-9M80 31l5-8M95 39l8-5" color="#ffd43b" width={3} />
        </Mirrored>
      )}
    </Art>
  );
}

function describe(reading: number): string {
  return t(reading > 0 ? 'table.touch.pressed' : 'table.touch.released');
}

function LiveTouchSensor({ port }: LiveProps): JSX.Element {
  const [reading] = useReading('touch', port);
  const isKeptDown = useSignal(false);
  const setContact = useContact('touch', port);

  function press(): void {
    isKeptDown.value = false;
    setContact(true);
  }

  function release(): void {
    if (!isKeptDown.value) setContact(false);
  }

  function toggleKeptDown(): void {
    isKeptDown.value = !isKeptDown.value;
    setContact(isKeptDown.value);
  }

  return (
    <>
      <button
        type="button"
        class="stage"
        aria-label={t('table.touch.press')}
        title={t('table.touch.press')}
        {...holding(press, release)}
      >
        <TouchArt isPressed={reading > 0} />
      </button>
      <Caption kind="touch" state={describe(reading)} />
      <div class="sensor-controls">
        <button
          type="button"
          class="keep-down"
          role="switch"
          aria-checked={isKeptDown.value}
          onClick={toggleKeptDown}
        >
          <span class="keep-down-track" aria-hidden="true">
            <span>{reading}</span>
          </span>
          {t('table.touch.keepDown')}
        </button>
      </div>
    </>
  );
}

export const touch: DeviceView = {
  Live: LiveTouchSensor,
  OnBoard: onBoard('touch', (reading) => <TouchArt isPressed={reading > 0} />, describe),
  Picture: () => <TouchArt />,
};
