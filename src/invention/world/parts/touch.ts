import { discShape } from '../../geometry/shape.ts';
import type { Stuff } from '../../materials.ts';
import { BUTTON_RADIUS } from '../events.ts';
import { Solid, solidOf } from '../scene/solid.ts';
import type { Actor, Site } from './site.ts';

const BUTTON: Stuff = { density: 0, friction: 0.5, bounce: 0 };

export function touch(site: Site): Actor {
  const { scene, carrier } = site;
  const button = new Solid(carrier, discShape(site.place, BUTTON_RADIUS), BUTTON);
  scene.others.push(button);
  /** A marble can hit it and be gone again within one step. */
  let wasHit = false;
  scene.engine.on('begin-contact', (contact) => {
    wasHit ||= solidOf(contact.getFixtureA()) === button || solidOf(contact.getFixtureB()) === button;
  });
  const presses = (solid: Solid): boolean =>
    (solid.piece ? button.collidesWith(solid) : solid.body !== carrier) &&
    (!!solid.piece || solid.body.isDynamic() || carrier.isDynamic()) &&
    button.touches(solid);
  const isPressed = (): boolean => wasHit || scene.solids.some(presses);
  return {
    beforeStep() {
      wasHit = false;
    },
    read: () => (isPressed() ? 1 : 0),
    details: () => ({ isPressed: isPressed() }),
  };
}
