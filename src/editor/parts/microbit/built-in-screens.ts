import { untracked } from '@preact/signals';
import { SharedLights } from '../../../parts/screen/shared-lights.ts';
import type { LiveCricket } from '../../runtime/live-cricket.ts';
import type { Studio } from '../../studio/studio.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';

/** What each micro:bit's screen shows, so that the table and the invention show the same. */
export class BuiltInScreens {
  private readonly screens = new WeakMap<LiveCricket, SharedLights>();

  constructor(private readonly studio: Studio) {}

  of(liveCricket: LiveCricket): SharedLights {
    const lights = this.screens.get(liveCricket) ?? this.follow(liveCricket);
    this.screens.set(liveCricket, lights);
    return lights;
  }

  private follow(liveCricket: LiveCricket): SharedLights {
    const lights = new SharedLights(prefersReducedMotion());
    // The program may have begun before this file was fetched, and a real board has a screen of its own.
    liveCricket.connectedBoard.subscribe((board) =>
      untracked(() => {
        const { now } = board?.clock ?? this.studio.runtime.pacer;
        lights.showScreen(liveCricket.watchDevice('screen', 'board')?.state ?? { state: 'off' }, now);
        const number = liveCricket.watchDevice('display', 'board')?.state;
        if (number?.state === 'on') lights.showNumber(number.value, now);
      }),
    );
    liveCricket.listen((event) => {
      if (!('state' in event) || event.port !== 'board') return;
      const time = liveCricket.connectedBoard.peek()?.clock.now ?? event.time;
      if (event.type === 'screen') lights.showScreen(event, time);
      if (event.type === 'display') lights.showNumber(event.state === 'on' ? event.value : undefined, time);
    });
    return lights;
  }
}
