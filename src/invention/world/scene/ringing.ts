import type { Contact } from 'planck';
import type { Piece } from '../../invention.ts';
import type { WorldReport } from '../events.ts';
import type { Scene } from './scene.ts';
import { solidOf } from './solid.ts';

/** In mm/s. The softest is above what gravity adds in a step, so a piece that only settles is silent. */
const SOFTEST_HIT = 80;
const HARDEST_HIT = 1000;
const SOFTEST_VOLUME = 30;
/** In milliseconds, so that a rattle is one sound. */
const SHORTEST_GAP = 100;

function speedOf(contact: Contact): number {
  const manifold = contact.getWorldManifold(null);
  const point = manifold?.points[0];
  if (!manifold || !point) return 0;
  const a = contact.getFixtureA().getBody().getLinearVelocityFromWorldPoint(point);
  const b = contact.getFixtureB().getBody().getLinearVelocityFromWorldPoint(point);
  return (a.x - b.x) * manifold.normal.x + (a.y - b.y) * manifold.normal.y;
}

/** The pieces that ring when they are hit. */
export class Ringing {
  private readonly hits = new Map<Piece, number>();
  private readonly lastRung = new Map<Piece, number>();

  constructor({ engine }: Scene) {
    engine.on('begin-contact', (contact) => {
      for (const { piece } of [solidOf(contact.getFixtureA()), solidOf(contact.getFixtureB())])
        if (piece?.rings) this.hits.set(piece, Math.max(this.hits.get(piece) ?? 0, speedOf(contact)));
    });
  }

  /** What rang in the step that has just been taken. */
  takeRings(time: number): WorldReport[] {
    const rings: WorldReport[] = [];
    for (const [piece, speed] of this.hits) {
      if (speed < SOFTEST_HIT || time - (this.lastRung.get(piece) ?? -Infinity) < SHORTEST_GAP) continue;
      this.lastRung.set(piece, time);
      const volume = Math.round(SOFTEST_VOLUME + (100 - SOFTEST_VOLUME) * Math.min(1, speed / HARDEST_HIT));
      rings.push({ type: 'ring', piece: piece.name, sound: piece.rings ?? 0, volume });
    }
    if (this.hits.size > 0) this.hits.clear();
    return rings;
  }
}
