/** One number for each pixel, row by row from the top. */
export interface Plane {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

/** What a canvas holds: red, green, blue and alpha for each pixel. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export function planeOf(
  { width, height }: Pick<Plane, 'width' | 'height'>,
  valueAt: (index: number) => number,
): Plane {
  const values = new Float32Array(width * height);
  for (let index = 0; index < values.length; index++) values[index] = valueAt(index);
  return { width, height, values };
}

export function at({ values }: Plane, index: number): number {
  return values[index] ?? 0;
}

type Fold = 'most' | 'least' | 'sum';

/** Folds each pixel together with those within `radius` along one direction. The edge pixel stands in for what is past it. */
function sweep(from: Float32Array, stride: number, length: number, radius: number, fold: Fold): Float32Array {
  const to = new Float32Array(from.length);
  for (let index = 0; index < from.length; index++) {
    const place = Math.floor(index / stride) % length;
    let value = from[index] ?? 0;
    for (let step = 1; step <= radius; step++) {
      const before = from[index - Math.min(step, place) * stride] ?? 0;
      const after = from[index + Math.min(step, length - 1 - place) * stride] ?? 0;
      if (fold === 'sum') value += before + after;
      else value = fold === 'most' ? Math.max(value, before, after) : Math.min(value, before, after);
    }
    to[index] = value;
  }
  return to;
}

function swept({ width, height, values }: Plane, radius: number, fold: Fold): Plane {
  return { width, height, values: sweep(sweep(values, 1, width, radius, fold), width, height, radius, fold) };
}

/** As it would be without its thin dark lines. A shadow's edge stays where it is. */
export function withoutLines(plane: Plane, radius: number): Plane {
  return swept(swept(plane, radius, 'most'), radius, 'least');
}

export function blurred(plane: Plane, radius: number): Plane {
  const sums = swept(plane, radius, 'sum');
  return planeOf(plane, (index) => at(sums, index) / (2 * radius + 1) ** 2);
}

/** The value that this share of them lie below. Of a whole picture, a sample is enough. */
export function quantile(values: Float32Array, share: number): number {
  const sample = values.length > 10_000 ? values.filter((_, index) => index % 23 === 0) : values.slice();
  return sample.sort()[Math.floor((sample.length - 1) * share)] ?? 0;
}
