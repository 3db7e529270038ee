import type { Body, World as Engine } from 'planck';
import { freePiecesOf, type Groups, gluedGroupsOf, loosePiecesOf, machinesOf } from '../../geometry/links.ts';
import { boxShape, shapeOf } from '../../geometry/shape.ts';
import { type Invention, matSizeOf, type Spot } from '../../invention.ts';
import { MATERIALS, type Stuff } from '../../materials.ts';
import { STARTING_DAYLIGHT } from '../events.ts';
import { createEngine, GRAVITY } from './engine.ts';
import { Solid } from './solid.ts';

const GROUND: Stuff = { density: 0, friction: 0.8, bounce: 0 };
const WALL: Stuff = { density: 0, friction: 0.2, bounce: 0 };
/** In millimetres. Whatever starts off the mat is then inside a wall, which pushes it back. */
const WALL_THICKNESS = 20_000;
/** The share of its speed, and of its spin, that the air takes in a second. */
const DRAG = { linearDamping: 0.05, angularDamping: 0.1 } as const;

export interface Lamp {
  spot(): Spot;
  power(): number;
  ignores(solid: Solid): boolean;
}

/** The bodies of an invention, and what lights them. Pieces that are glued together are one body. */
export class Scene {
  readonly engine: Engine;
  readonly mat: Body;
  readonly walls: readonly Solid[];
  /** Goals are not among them, and are found only by name. */
  readonly pieces: readonly Solid[];
  /** Buttons and the fingertip. */
  readonly others: Solid[] = [];
  /** The pieces' bodies that can move. */
  readonly bodies: readonly Body[];
  readonly lamps: Lamp[] = [];
  daylight: number = STARTING_DAYLIGHT;
  /** The hand, while it covers something. */
  palm: Spot | undefined;
  /** The bodies that the hand has lifted off the floor. */
  lifted: readonly Body[] = [];
  private readonly byName = new Map<string, Solid>();
  private readonly machines = new Map<Body, readonly Body[]>();
  private readonly free: ReadonlySet<Body>;

  constructor(readonly invention: Invention) {
    this.engine = createEngine(invention.view === 'side' ? GRAVITY : 0);
    this.mat = this.engine.createBody();
    this.walls = this.buildWalls();
    this.pieces = this.buildPieces(gluedGroupsOf(invention)).filter(({ piece }) => !piece?.goal);
    this.bodies = [...new Set(this.pieces.map(({ body }) => body))].filter((body) => body.isDynamic());
    this.free = new Set(freePiecesOf(invention).map(({ name }) => this.bodyOf(name)));
    for (const [name, machine] of machinesOf(invention))
      this.machines.set(this.bodyOf(name), [...new Set(machine.map((piece) => this.bodyOf(piece.name)))]);
  }

  get solids(): Solid[] {
    return [...this.pieces, ...this.others, ...this.walls];
  }

  pieceNamed(name: string | null | undefined): Solid | undefined {
    return this.byName.get(name ?? '');
  }

  /** The mat's, if there is no such piece. */
  bodyOf(name: string | null | undefined): Body {
    return this.pieceNamed(name)?.body ?? this.mat;
  }

  /** It and all that is joined to it, other than through the mat. */
  machineOf(body: Body): readonly Body[] {
    return this.machines.get(body) ?? [body];
  }

  /** Nothing holds it to the mat. */
  isFree(body: Body): boolean {
    return this.free.has(body);
  }

  private buildPieces(glued: Groups): Solid[] {
    const loose = new Set(loosePiecesOf(this.invention));
    return this.invention.pieces.map((piece) => {
      const body =
        this.pieceNamed(glued.get(piece.name)?.[0]?.name)?.body ??
        this.engine.createBody({ type: loose.has(piece) ? 'dynamic' : 'static', ...DRAG });
      const solid = new Solid(body, shapeOf(piece), MATERIALS[piece.material ?? 'card'], piece);
      this.byName.set(piece.name, solid);
      return solid;
    });
  }

  private buildWalls(): Solid[] {
    const [width, height] = matSizeOf(this.invention);
    const isSide = this.invention.view === 'side';
    const far = WALL_THICKNESS;
    const all = { left: -far, bottom: -far, right: width + far, top: height + far };
    const sides = [{ top: 0 }, { right: 0 }, { left: width }, ...(isSide ? [] : [{ bottom: height }])];
    return sides.map(
      (side, index) =>
        new Solid(this.mat, boxShape({ ...all, ...side }), isSide && index === 0 ? GROUND : WALL),
    );
  }
}
