import type { CPU } from 'avr8js';

const [UCSRA, UCSRB, UCSRC, UBRRL, UBRRH, UDR] = [0xc0, 0xc1, 0xc2, 0xc4, 0xc5, 0xc6];
const [RXC, TXC, UDRE, FE, DOR, U2X] = [0x80, 0x40, 0x20, 0x10, 0x08, 0x02];
const [RXEN, TXEN] = [0x10, 0x08];
/** Two bytes of buffer, and one more waiting in the shift register. */
const RECEIVE_ROOM = 3;

const interrupt = (address: number, mask: number, constant: boolean) => ({
  address,
  constant,
  flagRegister: UCSRA,
  flagMask: mask,
  enableRegister: UCSRB,
  enableMask: mask,
});
const RECEIVED = interrupt(0x24, RXC, true);
const EMPTY = interrupt(0x26, UDRE, true);
const SENT = interrupt(0x28, TXC, false);

/** The chip's serial port, 8N1. That of avr8js has no buffers, and forgets its flags when UCSR0A is written. */
export class Usart {
  private readonly received: { byte: number; errors: number }[] = [];
  private readonly sending: number[] = [];

  constructor(
    private readonly cpu: CPU,
    private readonly onSent: (byte: number, baud: number) => void,
  ) {
    const { data, readHooks, writeHooks } = cpu;
    data[UCSRA] = UDRE;
    data[UCSRC] = 0x06;
    writeHooks[UCSRA] = (value) => {
      data[UCSRA] = (data[UCSRA] & ~U2X) | (value & U2X);
      cpu.clearInterruptByFlag(SENT, value);
      return true;
    };
    writeHooks[UCSRB] = (value) => {
      data[UCSRB] = value;
      if (!(value & RXEN)) this.received.length = 0;
      this.showReceived();
      for (const source of [RECEIVED, EMPTY, SENT]) cpu.updateInterruptEnable(source, value);
      return true;
    };
    readHooks[UDR] = () => {
      const byte = this.received.shift()?.byte ?? 0;
      this.showReceived();
      return byte;
    };
    writeHooks[UDR] = (value) => {
      if (!(data[UCSRB] & TXEN) || this.sending.length === 2) return true;
      if (this.sending.push(value) === 1) this.shiftOut();
      else cpu.clearInterrupt(EMPTY);
      return true;
    };
  }

  private get cyclesPerBit() {
    const { data } = this.cpu;
    return (data[UBRRH] * 256 + data[UBRRL] + 1) * (data[UCSRA] & U2X ? 8 : 16);
  }

  /** A byte's stop bit has come. Returns false if a full buffer lost it. */
  receive(byte: number, baud: number) {
    if (!(this.cpu.data[UCSRB] & RXEN)) return true;
    if (this.received.length === RECEIVE_ROOM) {
      this.received[RECEIVE_ROOM - 1] = { byte, errors: DOR };
      return false;
    }
    const own = 16e6 / this.cyclesPerBit;
    this.received.push({ byte: heardAs(byte, baud, own), errors: agree(baud, own) ? 0 : FE });
    this.showReceived();
    return true;
  }

  private showReceived() {
    const { cpu } = this;
    cpu.data[UCSRA] = (cpu.data[UCSRA] & ~(FE | DOR)) | (this.received[0]?.errors ?? 0);
    if (this.received.length > 0) cpu.setInterruptFlag(RECEIVED);
    else cpu.clearInterrupt(RECEIVED);
  }

  private shiftOut() {
    this.cpu.addClockEvent(() => {
      this.onSent(this.sending.shift() as number, 16e6 / this.cyclesPerBit);
      this.cpu.setInterruptFlag(EMPTY);
      if (this.sending.length > 0) this.shiftOut();
      else this.cpu.setInterruptFlag(SENT);
    }, this.cyclesPerBit * 10);
  }
}

const agree = (sent: number, heard: number) => Math.abs(sent / heard - 1) < 0.04;

/** What a receiver at one speed makes of a byte sent at another: it samples the middle of each of its own bits. */
export function heardAs(byte: number, sent: number, heard: number) {
  if (agree(sent, heard)) return byte;
  let result = 0;
  for (let bit = 0; bit < 8; bit++) {
    const place = Math.floor(((bit + 1.5) * sent) / heard);
    result |= (place > 8 ? 1 : ((byte << 1) >> place) & 1) << bit;
  }
  return result;
}
