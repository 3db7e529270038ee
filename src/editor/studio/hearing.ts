import { effect } from '@preact/signals';
import type { CricketEvent } from '../../cricket/events.ts';
import { outputOfSound } from '../../parts/soundbox/sound-box.ts';
import type { LiveCricket } from '../runtime/live-cricket.ts';
import type { Pacer } from '../runtime/pacer.ts';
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

/** Plays the Crickets' sounds through the computer's speaker. */
export class Hearing {
  readonly speaker = new Speaker();

  constructor(private readonly studio: Studio) {
    this.speaker.sounds = () => studio.project.sounds.peek();
  }

  /** There is no way to stop, so that the speaker hears a Cricket go silent on leaving the room. */
  playSoundsOf({ simulated }: LiveCricket): void {
    const { pacer } = this.studio.runtime;
    const channel = Symbol('cricket');
    simulated.listen((event, cause) => {
      if (isHeard(pacer) || event.type === 'silence')
        this.speaker.hear(inRealTime(pacer, event), performance.now(), channel, cause?.track);
    });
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
