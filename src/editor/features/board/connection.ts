import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { BoardLink } from '../../../board/board-link.ts';
import { BOARDS } from '../../../board/boards.ts';
import { install } from '../../../board/install.ts';
import type { SerialLine } from '../../../board/line.ts';
import { isV1, MICROBIT } from '../../../board/microbit/profile.ts';
import type { BoardProfile } from '../../../board/profile.ts';
import { realTime } from '../../../board/real-time.ts';
import { UNO } from '../../../board/uno/profile.ts';
import { type NameIn, t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import { Placement } from './placement.ts';
import { type Advice, adviceOnPort } from './port-advice.ts';
import { notePortIsOpen, Reconnection } from './reconnect.ts';
import { WebSerialLine } from './web-serial.ts';

export type Trouble = NameIn<'board.troubles'>;

export type ConnectionState =
  | {
      readonly name: 'disconnected';
      readonly trouble?: Trouble;
      readonly advice?: readonly Advice[];
      readonly wasConnected?: boolean;
    }
  | { readonly name: 'opening' }
  | { readonly name: 'greeting'; readonly line: SerialLine }
  | { readonly name: 'needs-firmware'; readonly line: SerialLine; readonly isOld: boolean }
  | { readonly name: 'installing'; readonly line: SerialLine; readonly fraction?: number }
  | { readonly name: 'connected'; readonly line: SerialLine; readonly placement: Placement };

/** The way from choosing a port to a board at the table, and back. */
export class BoardConnection {
  private readonly current = signal<ConnectionState>({ name: 'disconnected' });
  readonly state: ReadonlySignal<ConnectionState> = this.current;
  /** The one that the child picked, or that a port or a greeting has shown it to be. */
  private readonly chosen: Signal<BoardProfile | undefined> = signal(undefined);
  readonly profile: ReadonlySignal<BoardProfile> = computed(
    () => this.chosen.value ?? (this.studio.runtime.facing.value.body.value === 'microbit' ? MICROBIT : UNO),
  );
  /** The port cannot be opened again until this is over. */
  private closing: Promise<unknown> = Promise.resolve();
  private readonly timer = realTime<number>(window);

  constructor(private readonly studio: Studio) {}

  /** Any trouble was with the other kind. */
  pick(profile: BoardProfile): void {
    this.chosen.value = profile;
    this.current.value = { name: 'disconnected' };
  }

  /** Takes the port that the page was once given, if there is just one and it is plugged in. */
  async connectToLastPort(): Promise<void> {
    const [port, other] = await navigator.serial.getPorts().catch(() => []);
    if (port && !other) await this.connect(port);
    else if (!port) this.reportNoPort('not-found');
  }

  async greet(line: SerialLine): Promise<void> {
    this.current.value = { name: 'greeting', line };
    const link = new BoardLink(line, this.timer);
    const greeting = await link.greet();
    const { state } = greeting;
    if (state === 'ready' && this.isCurrent(line)) return this.place(line, link);
    await link.close();
    if (!this.isCurrent(line)) return;
    if (isV1(greeting)) return this.disconnect('microbit-v1');
    this.current.value = { name: 'needs-firmware', line, isOld: state === 'old' };
    if (this.isWindowOpen) return;
    this.releaseIdlePort();
    this.studio.get(Reconnection).offerToReconnect(t('board.news.unready'));
  }

  /** Only for a board that is flashed through its port. */
  async installFirmware(line: SerialLine): Promise<void> {
    this.current.value = { name: 'installing', line };
    const outcome = await install(line, this.timer, this.profile.peek(), (fraction) => {
      if (this.isCurrent(line)) this.current.value = { name: 'installing', line, fraction };
    });
    if (!this.isCurrent(line)) return;
    if ('cause' in outcome) this.disconnect(outcome.cause);
    else this.place(line, outcome);
  }

  async updateFirmware(line: SerialLine, placement: Placement): Promise<void> {
    const { link } = placement.board;
    placement.leave();
    this.current.value = { name: 'installing', line };
    await link.close();
    if (this.isCurrent(line)) await this.installFirmware(line);
  }

  /** Gives up the port. Trouble is told in the window if that is open, and otherwise above the editor. */
  disconnect(trouble?: Trouble, advice?: readonly Advice[]): void {
    const was = this.current.peek();
    const board = was.name === 'connected' ? was.placement.board : undefined;
    if (was.name === 'connected') was.placement.leave();
    if ('line' in was) this.closing = Promise.resolve(board?.link.close()).then(() => was.line.close());
    notePortIsOpen(false);
    this.current.value = {
      name: 'disconnected',
      ...(this.isWindowOpen && { trouble, advice, wasConnected: !!board }),
    };
    if (!trouble || this.isWindowOpen) return;
    const loss = board?.saving.peek() === 'saving' ? t('board.news.lostUnsaved') : t('board.news.lost');
    this.studio.get(Reconnection).offerToReconnect(board ? loss : t(`board.troubles.${trouble}`));
  }

  /** The window has closed. A port that only waits for a click would be kept from other programs for nothing. */
  releaseIdlePort(): void {
    if (this.isWindowOpen) return;
    const { name } = this.current.peek();
    if (name === 'needs-firmware' || name === 'disconnected') this.disconnect();
  }

  async choosePort(): Promise<void> {
    const outcome = await navigator.serial
      .requestPort()
      .catch(({ name }: DOMException): Trouble => (name === 'NotFoundError' ? 'none-chosen' : 'blocked'));
    if (typeof outcome !== 'string') await this.connect(outcome);
    else this.reportNoPort(outcome);
  }

  private get isWindowOpen(): boolean {
    return this.studio.windows.shown.peek() === 'board';
  }

  /** Work on a line that has since been given up must change nothing. */
  private isCurrent(line: SerialLine): boolean {
    const now = this.current.peek();
    return 'line' in now && now.line === line;
  }

  private reportNoPort(trouble: Trouble): void {
    const advice = trouble === 'blocked' ? [] : adviceOnPort(navigator.userAgent);
    if (this.current.peek().name === 'disconnected')
      this.current.value = { name: 'disconnected', trouble, advice };
  }

  private async connect(port: SerialPort): Promise<void> {
    if (this.current.peek().name !== 'disconnected') return;
    this.studio.notices.dismissAlert();
    this.current.value = { name: 'opening' };
    const { usbVendorId = 0 } = port.getInfo();
    this.chosen.value =
      BOARDS.find(({ usbVendorIds }) => usbVendorIds.includes(usbVendorId)) ?? this.chosen.peek();
    await this.closing;
    const line = await WebSerialLine.open(port, this.timer).catch(() => undefined);
    if (!line) return this.disconnectRefused(port);
    notePortIsOpen(true);
    line.onLoss(
      () =>
        this.isCurrent(line) &&
        (line.wasRefused ? this.disconnectRefused(port) : this.disconnect('unplugged')),
    );
    await this.greet(line);
  }

  private place(line: SerialLine, link: BoardLink): void {
    // A note's button can outlast its connection.
    const isConnected = (): boolean => {
      const now = this.current.peek();
      return now.name === 'connected' && now.placement === placement;
    };
    const placement: Placement = new Placement(this.studio, link, {
      update: () => {
        this.studio.runtime.runner.feedback.clear();
        this.studio.windows.openBoard();
        if (isConnected() && link.board?.profile.flash) void this.updateFirmware(line, placement);
      },
      disconnect: () => isConnected() && this.disconnect(),
    });
    this.chosen.value = link.board?.profile;
    this.current.value = { name: 'connected', line, placement };
    const cricket = placement.liveCricket.peek().name.peek();
    if (!this.isWindowOpen) this.studio.notices.showToast(t('board.connected', { cricket }));
  }

  private disconnectRefused(port: SerialPort): void {
    if (port.connected === false) this.disconnect('not-found', adviceOnPort(navigator.userAgent));
    else this.disconnect('wont-open', adviceOnPort(navigator.userAgent, port.getInfo()));
  }
}
