import { useSignal } from '@preact/signals';
import { Camera } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../../i18n/translate.ts';
import type { Source } from '../../../../parts/shared/real-world/meters.ts';
import { type Fault, startSensing } from '../../../../parts/shared/real-world/sensing.ts';
import { Button } from '../../../../ui/buttons.tsx';
import { type Photo, photoOf } from './picture-file.ts';

interface Props {
  onPhoto(photo: Photo): void;
  onFault(fault: Fault): void;
}

/** It holds the camera only for as long as it shows. */
export function Viewfinder({ onPhoto, onFault }: Props): JSX.Element {
  const video = useRef<HTMLVideoElement>(null);
  const isReady = useSignal(false);

  useLayoutEffect(() => {
    const camera: Source = {
      constraints: { video: { width: 1280, height: 960, facingMode: 'environment' } },
      meter(stream) {
        if (video.current) video.current.srcObject = stream;
        return { read: () => undefined, close: () => {} };
      },
    };
    return startSensing(camera, { onFault, onStart() {}, onReading() {} });
  }, []);

  const snap = (): void => {
    if (video.current) onPhoto(photoOf(video.current, video.current.videoWidth, video.current.videoHeight));
  };
  const start = (): void => {
    isReady.value = true;
  };
  return (
    <>
      <p role="status">{isReady.value ? t('make.photo.aim') : t('make.photo.waitingForCamera')}</p>
      <video ref={video} class="photo-viewfinder" autoplay muted playsInline onPlaying={start} />
      <div class="project-actions">
        <Button
          look="primary"
          icon={Camera}
          label={t('make.photo.snap')}
          disabled={!isReady.value}
          onClick={snap}
        />
      </div>
    </>
  );
}
