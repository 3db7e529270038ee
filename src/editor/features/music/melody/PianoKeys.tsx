import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { colourOfPitch, letterOf, nameOfPitch } from '../looks.ts';
import { noteAt } from '../model/melody.ts';
import { isBlack, PITCHES, rowOf, semitoneOf } from '../model/piano.ts';
import { PLACES } from './keys.ts';
import type { Pen } from './pen.ts';

/** The keys are not tab stops, because the computer's own keys play them. */
export function PianoKeys({ pen }: { pen: Pen }): JSX.Element {
  const heard = pen.heard.value;
  const playing = noteAt(pen.steps, pen.openComposition.player.step.value ?? -1)?.pitch;
  const key = (pitch: number): JSX.Element => {
    const place = PLACES[pitch - pen.homeC.value];
    const cap = place && t(`music.roll.keys.Key${place}`);
    return (
      <button
        key={pitch}
        type="button"
        class={isBlack(pitch) ? 'piano-key black' : 'piano-key white'}
        tabIndex={-1}
        aria-label={nameOfPitch(pitch)}
        data-sounding={pitch === playing}
        style={{ '--row': rowOf(pitch), '--tint': colourOfPitch(pitch) }}
        onPointerDown={({ button }) => button === 0 && pen.playKey(pitch, 'step')}
        // A screen reader clicks without a pointer.
        onClick={({ detail }) => detail === 0 && pen.playKey(pitch, 'step')}
      >
        {heard?.pitch === pitch && <span key={heard} class="glow" />}
        {cap && <span class="cap" data-cap={cap} />}
        {!isBlack(pitch) && (
          <span class="letter">{semitoneOf(pitch) === 0 ? nameOfPitch(pitch) : letterOf(pitch)}</span>
        )}
      </button>
    );
  };
  return <>{PITCHES.map(key)}</>;
}
