import './stickers.css';
import type { JSX } from 'preact';
import { costumes as shades } from '../../../../parts/light/costumes.tsx';
import { Cat } from '../../../../parts/lightsensor/costumes.tsx';
import { Dancer, Pinwheel, Wheel } from '../../../../parts/motor/costumes.tsx';
import * as faces from './faces.tsx';
import * as things from './things.tsx';

export interface Sticker {
  readonly page: 'faces' | 'extras' | 'things';
  /** The side of the square that the drawing fits, in its own units. */
  readonly box: number;
  /** That square's side on the mat, unless the child drags out another. */
  readonly size: number;
  /** Drawn about (0, 0), with y down. */
  Art(): JSX.Element;
}

/** A costume is drawn where it stands on its part, and not about its middle. */
function centred(x: number, y: number, drawing: JSX.Element): JSX.Element {
  return <g transform={`translate(${-x} ${-y})`}>{drawing}</g>;
}

function lit(costume: keyof typeof shades, colour: string): JSX.Element {
  const shade = shades[costume];
  return centred(
    60,
    38,
    <>
      <path d={shade?.outline} fill={colour} />
      {shade && <shade.Trimmings />}
    </>,
  );
}

/** Projects store these ids, and each drawing's place in its square: neither may change. */
export const STICKERS = {
  eye: { page: 'faces', box: 50, size: 16, Art: faces.Eye },
  eyes: { page: 'faces', box: 86, size: 28, Art: faces.Eyes },
  sleepyEye: { page: 'faces', box: 50, size: 16, Art: faces.SleepyEye },
  fierceEye: { page: 'faces', box: 60, size: 20, Art: faces.FierceEye },
  smile: { page: 'faces', box: 80, size: 28, Art: faces.Smile },
  fangs: { page: 'faces', box: 82, size: 30, Art: faces.Fangs },
  teeth: { page: 'faces', box: 86, size: 40, Art: faces.Teeth },
  beak: { page: 'faces', box: 62, size: 26, Art: faces.Beak },
  whiskers: { page: 'faces', box: 92, size: 44, Art: faces.Whiskers },
  ear: { page: 'faces', box: 56, size: 26, Art: faces.Ear },
  birdWing: { page: 'extras', box: 92, size: 70, Art: things.BirdWing },
  butterflyWing: { page: 'extras', box: 84, size: 64, Art: things.ButterflyWing },
  dragonWing: { page: 'extras', box: 94, size: 72, Art: things.DragonWing },
  hand: { page: 'extras', box: 76, size: 34, Art: things.Hand },
  boot: { page: 'extras', box: 66, size: 30, Art: things.Boot },
  crown: { page: 'extras', box: 78, size: 38, Art: things.Crown },
  partyHat: { page: 'extras', box: 78, size: 40, Art: things.PartyHat },
  bow: { page: 'extras', box: 74, size: 30, Art: things.Bow },
  flower: { page: 'extras', box: 70, size: 36, Art: things.Flower },
  leaf: { page: 'extras', box: 72, size: 36, Art: things.Leaf },
  cat: { page: 'things', box: 92, size: 100, Art: () => centred(65, 42, <Cat isShaded={false} />) },
  dancer: { page: 'things', box: 80, size: 100, Art: () => centred(60, 40, <Dancer />) },
  lantern: { page: 'things', box: 80, size: 80, Art: () => lit('lantern', '#ff8a4c') },
  cake: { page: 'things', box: 88, size: 100, Art: () => lit('cake', '#ffb02e') },
  candle: { page: 'things', box: 80, size: 60, Art: () => lit('candle', '#ffb02e') },
  firefly: { page: 'things', box: 90, size: 60, Art: () => lit('firefly', '#d5f04a') },
  pinwheel: { page: 'things', box: 82, size: 80, Art: Pinwheel },
  wheel: { page: 'things', box: 70, size: 50, Art: Wheel },
  fish: { page: 'things', box: 92, size: 64, Art: things.Fish },
  bird: { page: 'things', box: 90, size: 60, Art: things.Bird },
  rocket: { page: 'things', box: 96, size: 80, Art: things.Rocket },
} as const satisfies Record<string, Sticker>;

export type StickerId = keyof typeof STICKERS;

/** A file may name a sticker that we do not have. */
export function isSticker(id: string): id is StickerId {
  return Object.hasOwn(STICKERS, id);
}

/** Fills the square from -0.5 to 0.5, with y down. */
export function StickerArt({ id }: { id: StickerId }): JSX.Element {
  const { box, Art } = STICKERS[id];
  return (
    <g class="sticker" transform={`scale(${1 / box})`}>
      <Art />
    </g>
  );
}
