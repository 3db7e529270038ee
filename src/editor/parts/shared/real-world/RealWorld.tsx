import { Camera, Mic } from 'lucide-preact';
import type { JSX } from 'preact';
import type { SlotProps } from '../../../studio/slots.tsx';
import { SOURCES } from './meters.ts';
import { RealWorldButton } from './RealWorldButton.tsx';
import { startSensing } from './sensing.ts';

/** The button that lends a sensor the computer's microphone or camera. */
export function RealWorld({ source, isOn, onReading }: SlotProps['realWorld']): JSX.Element {
  return (
    <RealWorldButton
      source={source}
      icon={source === 'camera' ? Camera : Mic}
      isOn={isOn}
      start={(listener) => {
        const stop = startSensing(SOURCES[source], { ...listener, onReading });
        return () => {
          stop();
          onReading(undefined);
        };
      }}
    />
  );
}
