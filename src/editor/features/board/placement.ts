import { type Signal, signal } from '@preact/signals';
import type { BoardLink } from '../../../board/board-link.ts';
import { PORTS } from '../../../language/kit.ts';
import { t } from '../../i18n/translate.ts';
import { changeBody } from '../../runtime/change-body.ts';
import type { LiveCricket } from '../../runtime/live-cricket.ts';
import type { Studio } from '../../studio/studio.ts';
import { BoardAtTable } from './board-at-table.ts';
import { followPoints } from './follow-points.ts';
import type { WaysOut } from './lack-words.ts';
import { remarkOnDifferences } from './remarks.ts';

/** A connected board's place at the table. It starts as the Cricket that faces the Beamer. */
export class Placement {
  readonly liveCricket: Signal<LiveCricket>;
  readonly board: BoardAtTable;
  private stopPlugging = (): void => {};
  private stopCollecting = (): void => {};
  private readonly stopFollowing: () => void;

  constructor(
    private readonly studio: Studio,
    link: BoardLink,
    waysOut: WaysOut,
  ) {
    this.liveCricket = signal(studio.runtime.facing.peek());
    this.board = new BoardAtTable(studio.runtime.pacer, link, waysOut);
    remarkOnDifferences(studio, link);
    this.attachTo(this.liveCricket.peek());
    // So that opening another project does not mean connecting again.
    this.stopFollowing = studio.runtime.liveCrickets.subscribe(
      (all) => all.includes(this.liveCricket.peek()) || this.moveTo(studio.runtime.facing.peek()),
    );
  }

  moveTo(liveCricket: LiveCricket): void {
    this.detach();
    this.board.stopForGood();
    this.attachTo(liveCricket);
    this.studio.notices.showToast(t('board.news.moved', { cricket: liveCricket.name.peek() }));
  }

  leave(): void {
    this.stopFollowing();
    this.detach();
  }

  private detach(): void {
    this.stopPlugging();
    this.stopCollecting();
    this.liveCricket.peek().connectedBoard.value = undefined;
  }

  private attachTo(liveCricket: LiveCricket): void {
    const { notices, runtime } = this.studio;
    runtime.pacer.change(() => liveCricket.simulated.restart({}));
    liveCricket.indicators.note.value = undefined;
    liveCricket.connectedBoard.value = this.board;
    this.liveCricket.value = liveCricket;
    let before = liveCricket.ports.peek();
    this.stopPlugging = liveCricket.kit.subscribe(({ body, ports }) => {
      // Its words would find no part, since the table plugs none in for what is built in.
      if (body === 'microbit' && this.board.sockets.body !== body) {
        const act = (): void => {
          notices.dismissAlert();
          changeBody(runtime, 'cricket', liveCricket.setup.peek());
        };
        notices.showAlert(t('board.news.notAMicrobit', { cricket: liveCricket.name.peek() }), {
          label: t('table.body.become.cricket'),
          act,
        });
      }
      const port = PORTS.find((each) => ports[each] && ports[each] !== before[each]);
      const device = port && ports[port];
      if (device) {
        const news = this.board.link.board?.profile.parts.includes(device) ? 'rewire' : 'cannotUse';
        notices.showToast(t(`board.news.${news}`, { port, device: t(`part.${device}.short`) }));
      }
      before = ports;
      void this.board.plug(ports);
    });
    this.stopCollecting = followPoints(this.studio, liveCricket, this.board.link);
  }
}
