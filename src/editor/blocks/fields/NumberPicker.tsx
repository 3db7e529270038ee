import type { JSX } from 'preact';
import { Slider, type SliderProps } from './Slider.tsx';
import { SoundChoices } from './SoundChoices.tsx';

/** What opens under a number that has a range. */
export function NumberPicker(props: SliderProps): JSX.Element {
  const isSound = props.role === 'sound' || props.role === 'instrument';
  return isSound ? <SoundChoices {...props} /> : <Slider {...props} />;
}
