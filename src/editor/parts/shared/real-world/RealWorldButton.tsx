import { type Signal, useSignal } from '@preact/signals';
import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { IconButton } from '../../../ui/buttons.tsx';
import { Note } from '../../../ui/popovers/Note.tsx';
import type { Fault, SensingListener } from './sensing.ts';

interface Props {
  readonly source: 'camera' | 'microphone' | 'motion';
  readonly icon: LucideIcon;
  readonly isOn: Signal<boolean>;
  /** Returns the way to stop. */
  start(listener: Omit<SensingListener, 'onReading'>): () => void;
}

/** Lends a sensor one of the computer's own, and says how that went. */
export function RealWorldButton({ source, icon, isOn, start }: Props): JSX.Element {
  const note = useSignal<string | undefined>(undefined);
  const label = t(`table.${source}.use`);
  const sayings: Record<Props['source'], (fault: Fault) => string> = {
    camera: (fault) => t(`table.camera.${fault}`),
    microphone: (fault) => t(`table.microphone.${fault}`),
    motion: (fault) => t(`table.motion.${fault}`),
  };

  useLayoutEffect(() => {
    if (!isOn.value) return undefined;
    const stop = start({
      onStart() {
        note.value = t(`table.${source}.started`);
      },
      onFault(fault) {
        isOn.value = false;
        note.value = sayings[source](fault);
      },
    });
    return () => {
      stop();
      if (note.value === t(`table.${source}.started`)) note.value = undefined;
    };
  }, [isOn.value]);

  return (
    <>
      <IconButton
        class="mat-button real-world"
        icon={icon}
        iconSize={18}
        label={label}
        title={label}
        aria-pressed={isOn.value}
        onClick={() => (isOn.value = !isOn.value)}
      />
      <Note text={note} />
    </>
  );
}
