import { effect } from '@preact/signals';
import type { Cricket } from '../../cricket/cricket.ts';
import type { CricketEvent } from '../../cricket/events.ts';
import { forecast } from '../../cricket/forecast.ts';
import { outputOfSound } from '../../parts/soundbox/sound-box.ts';
import type { LiveCricket } from '../runtime/live-cricket.ts';
import { LONGEST_CATCH_UP, type Pacer } from '../runtime/pacer.ts';
import { declareAudioSession } from '../runtime/sound/audio-session.ts';
import { Speaker } from '../runtime/sound/speaker.ts';
import type { Studio } from './studio.ts';

/** Faster than this, music is only a rattle. */
const FASTEST_HEARD = 4;

/** A hidden page is silent: its clock moves in strides, which would be heard as bursts. */
function isHeard(pacer: Pacer): boolean {
  return pacer.speed <= FASTEST_HEARD && !document.hidden;
}

/** The event with its time and its length as they are in the real world, whatever the room's speed. */
function inRealTime(pacer: Pacer, event: CricketEvent): CricketEvent {
  const time = pacer.realTimeOf(event.time);
  return event.type === 'note' ? { ...event, time, ms: pacer.inRealTime(event.ms) } : { ...event, time };
}

/** Returns the way to stop looking ahead. It goes on listening, so that it hears a Cricket go silent on leaving the room. */
export function playCricket(cricket: Cricket, pacer: Pacer, speaker: Speaker): () => void {
  const channel = Symbol('cricket');
  cricket.listen((event, cause) => {
    if (isHeard(pacer) || event.type === 'silence')
      speaker.hear(inRealTime(pacer, event), performance.now(), channel, cause?.track);
  });
  return pacer.beat.subscribe(() => {
    // A brake may stop the clock before any block.
    const isSteady = isHeard(pacer) && !pacer.isHalting && !pacer.brake;
    // As far ahead as the pacer would make up, however long the next frame takes.
    const coming = isSteady ? forecast(cricket, Math.ceil(LONGEST_CATCH_UP * pacer.speed)) : [];
    const timed = coming.map(({ event, track }) => ({ event: inRealTime(pacer, event), track }));
    speaker.foresee(timed, performance.now(), channel);
  });
}

/** Plays the Crickets' sounds through the computer's speaker. */
export class Hearing {
  readonly speaker = new Speaker();

  constructor(private readonly studio: Studio) {
    this.speaker.sounds = () => studio.project.sounds.peek();
  }

  /** Call what it returns when the Cricket goes. */
  playSoundsOf({ simulated }: LiveCricket): () => void {
    return playCricket(simulated, this.studio.runtime.pacer, this.speaker);
  }

  private playRings(): void {
    const { invention, pacer } = this.studio.runtime;
    const channel = Symbol('invention');
    effect(() =>
      invention.world.value?.listen((event) => {
        if (event.type !== 'ring' || !isHeard(pacer)) return;
        const { sound, volume, time } = event;
        const heard = inRealTime(pacer, { ...outputOfSound(sound, volume), time });
        this.speaker.hear(heard, performance.now(), channel);
      }),
    );
  }

  /** Browsers let audio start only inside a tap or a key press, and differ on which half of it counts. */
  connect(): void {
    declareAudioSession();
    this.studio.runtime.eachCricket((each) => this.playSoundsOf(each));
    this.playRings();
    for (const type of ['pointerdown', 'pointerup', 'keydown'])
      window.addEventListener(type, () => this.speaker.wake(), true);
  }
}
