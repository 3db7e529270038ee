import { OutputDevice } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';

export type DisplayState = { readonly state: 'on'; readonly value: number } | { readonly state: 'off' };
export type DisplayOutput = { readonly type: 'display'; readonly port: PortOrBoard } & DisplayState;

export class Display extends OutputDevice<DisplayOutput> {
  readonly kind = 'display';
  private value: number | undefined;

  get state(): DisplayState {
    return this.value === undefined ? { state: 'off' } : { state: 'on', value: this.value };
  }

  show(value: number | undefined): void {
    if (value === this.value) return;
    this.value = value;
    this.socket.emit({ type: 'display', port: this.port, ...this.state });
  }

  follow(output: DisplayState): void {
    this.show(output.state === 'on' ? output.value : undefined);
  }

  losePower(): void {
    this.show(undefined);
  }
}
