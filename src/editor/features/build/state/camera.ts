import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Spot } from '../../../../invention/invention.ts';

const MOST_ZOOM = 8;
/** In millimetres around the mat. The ground shows in the one below. */
export const MARGIN = { side: 6, top: 6, bottom: 16 } as const;

type Size = readonly [width: number, height: number];

function between(low: number, value: number, high: number): number {
  return low > high ? (low + high) / 2 : Math.min(high, Math.max(low, value));
}

/** Which part of the mat shows in an element, and how large. */
export class Camera {
  /** What it shows the mat in. */
  element: HTMLElement | undefined;
  /** In pixels. */
  readonly size: Signal<Size> = signal([1, 1]);
  /** At 1 the whole mat shows. */
  readonly zoom: Signal<number> = signal(1);
  private readonly wished = signal<Spot>({ x: 0, y: 0 });
  /** The millimetres in one pixel. */
  readonly pixel: ReadonlySignal<number> = computed(() => {
    const [[width, height], [across, down]] = [this.mat.value, this.size.value];
    const whole = Math.max((width + 2 * MARGIN.side) / across, (height + MARGIN.top + MARGIN.bottom) / down);
    return whole / this.zoom.value;
  });
  /** The spot in the middle. The mat can never be pushed out of sight. */
  readonly middle: ReadonlySignal<Spot> = computed(() => {
    const [[width, height], { x, y }] = [this.mat.value, this.wished.value];
    const [across = 0, down = 0] = this.size.value.map((pixels) => (pixels * this.pixel.value) / 2);
    return {
      x: between(across - MARGIN.side, x, width + MARGIN.side - across),
      y: between(down - MARGIN.bottom, y, height + MARGIN.top - down),
    };
  });
  /** From millimetres with y up to the element's pixels. */
  readonly transform: ReadonlySignal<string> = computed(() => {
    const { x, y } = this.pixelsOf({ x: 0, y: 0 });
    return `translate(${x} ${y}) scale(${1 / this.pixel.value} ${-1 / this.pixel.value})`;
  });

  constructor(private readonly mat: ReadonlySignal<Size>) {}

  /** From the element's top left corner. */
  pixelsOf(spot: Spot): Spot {
    const [[across, down], middle, pixel] = [this.size.value, this.middle.value, this.pixel.value];
    return { x: across / 2 + (spot.x - middle.x) / pixel, y: down / 2 - (spot.y - middle.y) / pixel };
  }

  /** The spot of the mat under a pointer. */
  spotAt({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Spot {
    const { left = 0, top = 0 } = this.element?.getBoundingClientRect() ?? {};
    const [corner, pixel] = [this.pixelsOf({ x: 0, y: 0 }), this.pixel.peek()];
    return { x: (clientX - left - corner.x) * pixel, y: (top + corner.y - clientY) * pixel };
  }

  /** Whether a spot is on the mat, and in sight. */
  shows(spot: Spot): boolean {
    const isWithin = ({ x, y }: Spot, [width, height]: Size): boolean =>
      x >= 0 && y >= 0 && x <= width && y <= height;
    return isWithin(spot, this.mat.peek()) && isWithin(this.pixelsOf(spot), this.size.peek());
  }

  /** The nearest spot that is on the mat. */
  keepOnMat({ x, y }: Spot): Spot {
    const [width, height] = this.mat.peek();
    return { x: between(0, x, width), y: between(0, y, height) };
  }

  /** `around` stays where it is on the screen. */
  zoomBy(factor: number, around = this.middle.peek()): void {
    const [{ x, y }, before] = [this.middle.peek(), this.zoom.peek()];
    this.zoom.value = between(1, before * factor, MOST_ZOOM);
    const share = before / this.zoom.peek();
    this.wished.value = { x: around.x + (x - around.x) * share, y: around.y + (y - around.y) * share };
  }

  /** Slides the mat right and down by so many pixels. */
  pan(right: number, down: number): void {
    const [{ x, y }, pixel] = [this.middle.peek(), this.pixel.peek()];
    this.wished.value = { x: x - right * pixel, y: y + down * pixel };
  }

  /** Pans just enough to have a spot in sight. */
  reveal(spot: Spot): void {
    const [{ x, y }, [across, down]] = [this.pixelsOf(spot), this.size.peek()];
    this.pan(between(40, x, across - 40) - x, between(40, y, down - 40) - y);
  }
}
