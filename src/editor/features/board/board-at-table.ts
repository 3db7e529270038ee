import { type Signal, signal } from '@preact/signals';
import type { BoardEvent } from '../../../board/board-events.ts';
import type { BoardLink } from '../../../board/board-link.ts';
import type { Excess } from '../../../board/fit.ts';
import type { Lack } from '../../../board/lacks.ts';
import type { Limits } from '../../../board/profile.ts';
import { UNO_HARDWARE } from '../../../board/uno/hardware.ts';
import type { RunningStack } from '../../../cricket/cricket.ts';
import { type CricketEvent, isOutput } from '../../../cricket/events.ts';
import { Sockets } from '../../../cricket/hardware.ts';
import type { Delivery, Readings } from '../../../cricket/link.ts';
import { type DeviceKind, PORTS, type Ports } from '../../../language/kit.ts';
import { SENSES } from '../../../parts/index.ts';
import type { PluggedDevice } from '../../../parts/shared/part.ts';
import { t } from '../../i18n/translate.ts';
import type { ConnectedBoard } from '../../runtime/live-cricket.ts';
import type { Pacer } from '../../runtime/pacer.ts';
import type { Refusal } from '../../runtime/remark.ts';
import { explainLacks, type WaysOut } from './lack-words.ts';

/** A board goes on while the room is paused, and at its own speed. */
const REAL_TIME = {
  get now(): number {
    return performance.now();
  },
};

export function limitsOf(link: BoardLink | undefined): Limits {
  return link?.board?.abilities.limits ?? UNO_HARDWARE.limits;
}

export function explainExcess({ bytes, cells }: Excess, limits: Limits): Refusal {
  if (bytes > 0 && cells > 0) return { tone: 'error', text: t('board.refusals.both', { bytes, cells }) };
  return {
    tone: 'error',
    text:
      bytes > 0
        ? t('board.refusals.bytes', { excess: bytes, room: limits.programBytes })
        : t('board.refusals.cells', { excess: cells, room: limits.cells }),
  };
}

/** Keeps a set of simulated devices like the board's real ones, for the table to draw. */
export class BoardAtTable implements ConnectedBoard {
  isOn = true;
  readonly sockets = new Sockets(() => {}, REAL_TIME);
  readonly clock = REAL_TIME;
  readonly saving: Signal<ConnectedBoard['saving']['value']> = signal('nothing-sent');
  private readings: Readings = {};
  private builtIn: Partial<Record<string, number>> = {};
  private excess: Excess | undefined;
  private lacks: readonly Lack[] = [];
  /** A wand has sent it a stack of this project, so there is something whose saving is worth showing. */
  private hasProgram = false;
  private isRefreshDue = false;

  constructor(
    private readonly pacer: Pick<Pacer, 'refresh'>,
    readonly link: BoardLink,
    private readonly waysOut: WaysOut,
  ) {
    this.sockets.setBody(link.board?.profile.builtIn ? 'microbit' : 'cricket');
    link.listen((event) => this.follow(event));
    link.watch((event) => this.followBoard(event));
  }

  get running(): readonly RunningStack[] {
    return this.link.running();
  }

  canUse(kind: DeviceKind): boolean {
    return this.link.canUse(kind);
  }

  async plug(ports: Ports): Promise<void> {
    for (const port of PORTS) this.sockets.plug(port, ports[port]);
    this.refresh();
    await this.link.setUp(ports);
    this.refresh();
  }

  /** Before it takes other ports, which the old program must not drive. */
  stopForGood(): void {
    this.hasProgram = false;
    void this.link.startAfresh();
  }

  get buttonAdvice(): string {
    if (this.sockets.body === 'microbit') return t('table.microbit.pressReal');
    return this.hasProgram ? t('table.board.button') : t('board.news.nothingSent');
  }

  explain(delivery: Exclude<Delivery, 'delivered'>, retry?: () => void): Refusal {
    const { excess } = this;
    const lacking = delivery === 'unsupported' && explainLacks(this.lacks, this.waysOut, retry);
    if (lacking) return lacking;
    if (delivery === 'lost') return { tone: 'warning', text: t('board.refusals.lost') };
    if (delivery !== 'too-big' || !excess)
      return {
        tone: 'warning',
        text: delivery === 'cancelled' ? t('board.refusals.cancelled') : t('board.refusals.deaf'),
        fix: retry && { label: t('board.tryAgain'), act: retry },
      };
    const { bytes, fitsAlone } = excess;
    if (fitsAlone) {
      const fix = retry && {
        label: t('board.refusals.runAlone'),
        act: () => void this.link.stop().then(retry),
      };
      return { tone: 'warning', text: t('board.refusals.together', { excess: bytes }), fix };
    }
    return explainExcess(excess, limitsOf(this.link));
  }

  private follow(event: CricketEvent): void {
    if (event.type === 'power') {
      this.isOn = event.isOn;
      // A restart loses whatever was half saved.
      this.hasProgram &&= this.saving.peek() === 'saved';
    } else if (isOutput(event) && 'port' in event && event.port !== 'beeper') this.sockets.follow(event);
    else return;
    this.refresh();
  }

  private followBoard(event: BoardEvent): void {
    if (event.type === 'readings') this.readings = event.readings;
    if (event.type === 'built-in') this.builtIn = event.readings;
    if (event.type === 'too-big') this.excess = event.excess;
    if (event.type === 'unsupported') this.lacks = event.lacks;
    if (event.type === 'sending' || event.type === 'sent') this.hasProgram = true;
    // What the board has saved is then not what the child last sent.
    if (event.type === 'unsent') this.hasProgram = false;
    this.refresh();
  }

  /** Once for all the reports that came in one piece. */
  private refresh(): void {
    if (this.isRefreshDue) return;
    this.isRefreshDue = true;
    queueMicrotask(() => {
      this.isRefreshDue = false;
      for (const device of this.sockets.all as PluggedDevice[]) {
        const { kind, port } = device;
        for (const { sensor, sense, name, range } of SENSES) {
          const reading =
            this.builtIn[name] ?? (port === 'board' || sense > 0 ? undefined : this.readings[port]);
          if (sensor === kind && range && reading !== undefined) device.feel?.(reading, sense);
        }
      }
      const saving = this.link.isSaved ? 'saved' : 'saving';
      this.saving.value = this.hasProgram ? saving : 'nothing-sent';
      this.pacer.refresh();
    });
  }
}
