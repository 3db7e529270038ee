import type { RunningTrack } from '../../cricket/cricket.ts';
import type { Listener } from '../../cricket/events.ts';
import { CHIRP_TIME } from '../../cricket/timing.ts';
import type { PortOrBoard } from '../../language/kit.ts';
import { SOUND_NAMES, soundTime } from '../../parts/soundbox/sounds.ts';
import { t } from '../i18n/translate.ts';
import { Pulse } from './pulse.ts';
import type { Runtime } from './runtime.ts';

/** Bridges the wait for the next frame, so that a tune does not look broken between its notes. */
const RING_ON = 60;

/** What each of a Cricket's speakers is playing, in words. */
export type Sounding = Readonly<Record<PortOrBoard | 'beeper', Pulse<string>>>;

export function soundName(sound: number): string {
  const name = SOUND_NAMES[sound - 1];
  return name ? t(`blocks.sounds.${name}`) : t('table.sound.chirp');
}

export function followSounds({ pacer }: Runtime, listen: (listener: Listener) => unknown): Sounding {
  const sounding: Sounding = {
    beeper: new Pulse(),
    board: new Pulse(),
    a: new Pulse(),
    b: new Pulse(),
    c: new Pulse(),
    d: new Pulse(),
  };
  const players = new Map<Pulse<string>, RunningTrack | undefined>();

  listen((event, cause) => {
    const start = (speaker: keyof Sounding, name: string, ms: number): void => {
      sounding[speaker].start(name, pacer.inRealTime(ms) + RING_ON);
      players.set(sounding[speaker], cause?.track);
    };
    switch (event.type) {
      case 'chirp':
        start('beeper', t('table.sound.chirp'), CHIRP_TIME);
        break;
      case 'note': {
        const { pitch } = event;
        const name =
          event.port === 'beeper'
            ? t('table.sound.note', { pitch })
            : t('table.sound.instrumentNote', { instrument: soundName(event.instrument), pitch });
        start(event.port, name, event.ms);
        break;
      }
      case 'sound':
        start(event.port, soundName(event.sound), soundTime(event.sound));
        break;
      case 'recording':
        start(event.port, event.recording.name, event.ms);
        break;
      case 'silence':
        for (const [speaker, track] of players)
          if (!event.stack || event.stack.track === track) speaker.end();
    }
  });
  return sounding;
}
