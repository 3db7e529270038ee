import './sensors.css';
import type { JSX } from 'preact';
import { PERCENT, type Range } from '../../../parts/shared/word.ts';

interface SliderProps {
  label: string;
  value: number;
  range?: Range;
  step?: number;
  onSlide(value: number): void;
}

export function Slider({ label, value, range = PERCENT, step, onSlide }: SliderProps): JSX.Element {
  const [low, high] = range;
  return (
    <input
      type="range"
      class="sensor-slider"
      min={low}
      max={high}
      step={step}
      value={value}
      aria-label={label}
      style={{ '--filled': (value - low) / (high - low) }}
      onInput={(event) => onSlide(event.currentTarget.valueAsNumber)}
    />
  );
}
