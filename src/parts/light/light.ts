import { OutputDevice } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';

export type LightState =
  { readonly state: 'on'; readonly color: number; readonly power: number } | { readonly state: 'off' };
export type LightOutput = { readonly type: 'light'; readonly port: PortOrBoard } & LightState;

export class Light extends OutputDevice<LightOutput> {
  readonly kind = 'light';
  private color = 0;
  private power = 100;
  private isOn = false;

  get hasNoPower(): boolean {
    return this.power === 0;
  }

  get state(): LightState {
    return this.isOn && this.power > 0
      ? { state: 'on', color: this.color, power: this.power }
      : { state: 'off' };
  }

  setColor(color: number): void {
    this.change(true, color, this.power);
  }

  setPower(power: number): void {
    this.change(true, this.color, power);
  }

  turnOff(): void {
    this.change(false, this.color, this.power);
  }

  follow(output: LightState): void {
    if (output.state === 'on') this.change(true, output.color, output.power);
    else this.turnOff();
  }

  losePower(): void {
    this.change(false, 0, 100);
  }

  private change(isOn: boolean, color: number, power: number): void {
    const wasLit = this.isOn && this.power > 0;
    const isLit = isOn && power > 0;
    const looksDifferent = wasLit !== isLit || (isLit && (color !== this.color || power !== this.power));
    this.isOn = isOn;
    this.color = color;
    this.power = power;
    if (looksDifferent) this.socket.emit({ type: 'light', port: this.port, ...this.state });
  }
}
