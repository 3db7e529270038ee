import { type Caller, OutputDevice } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';
import { CHARACTER_TIME, DARK, type Lights, readLights, rowsOf } from './lights.ts';

/** A message is over after its `ms`, and the screen is then dark with no further line. */
export type ScreenState =
  | { readonly state: 'on'; readonly picture: string }
  | { readonly state: 'on'; readonly says: string; readonly ms: number }
  | { readonly state: 'off' };
export type ScreenOutput = { readonly type: 'screen'; readonly port: PortOrBoard } & ScreenState;

export interface Scroll {
  readonly says: string;
  /** On the Cricket's clock. */
  readonly start: number;
  readonly ms: number;
}

export class Screen extends OutputDevice<ScreenOutput> {
  readonly kind = 'screen';
  /** Dark while a message scrolls. */
  lights: Lights = DARK;
  private scroll: Scroll | undefined;

  /** The message that is passing at that time, if one is. */
  scrollAt(time: number): Scroll | undefined {
    return this.scroll && time < this.scroll.start + this.scroll.ms ? this.scroll : undefined;
  }

  get state(): ScreenState {
    const { now } = this.socket.clock;
    const scroll = this.scrollAt(now);
    if (scroll) return { state: 'on', says: scroll.says, ms: scroll.start + scroll.ms - now };
    return this.lights === DARK ? { state: 'off' } : { state: 'on', picture: rowsOf(this.lights).join('/') };
  }

  /** It takes the place of a message that another stack is showing. */
  show(lights: Lights): void {
    if (lights === this.lights && !this.scrollAt(this.socket.clock.now)) return;
    this.change(lights, undefined);
  }

  say(says: string, ms: number): void {
    if (ms === 0) this.show(DARK);
    else this.change(DARK, { says, ms, start: this.socket.clock.now });
  }

  follow(output: ScreenState): void {
    if ('says' in output) this.say(output.says, output.ms);
    else this.show('picture' in output ? readLights(output.picture) : DARK);
  }

  /** A picture stays, as a light does. A message is part of the program, and ends with it. */
  halt(): void {
    this.show(this.lights);
  }

  losePower(): void {
    this.show(DARK);
  }

  private change(lights: Lights, scroll: Scroll | undefined): void {
    this.lights = lights;
    this.scroll = scroll;
    this.socket.emit({ type: 'screen', port: this.port, ...this.state });
  }
}

export function showPicture(stack: Caller<Screen>, lights: Lights): void {
  for (const screen of stack.devices('screen')) screen.show(lights);
}

export function showMessage(stack: Caller<Screen>, characters: readonly string[]): void {
  const ms = characters.length * CHARACTER_TIME;
  for (const screen of stack.devices('screen')) screen.say(characters.join(''), ms);
  stack.wait(ms);
}
