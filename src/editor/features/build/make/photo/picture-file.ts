// Reading a photo, and writing what is kept of it.
import { boundsOf } from '../../../../../invention/geometry/polygon.ts';
import { pathOf } from '../../paper/paths.ts';
import { grown, type Region } from '../geometry/regions.ts';
import { findInk, type Ink, WORKING_SIZE } from './find-ink.ts';
import { at, type Plane } from './plane.ts';

/** The longer side of the photo as it is kept, before it is cropped. */
const KEPT_SIZE = 1200;
const QUALITY = 0.85;
/** So that a dark corner is brightened, and not made grainy. */
const MOST_GAIN = 3;

export interface Photo {
  /** Only pixels: nothing else of the file gets this far. */
  readonly canvas: HTMLCanvasElement;
  readonly strength: Plane;
}

export type FileFault = 'heic' | 'notPicture';

function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  const size = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d', {
    willReadFrequently: true,
  });
  if (!context) throw new Error('The browser gave no canvas.');
  context.imageSmoothingQuality = 'high';
  return context;
}

function scaled(
  source: CanvasImageSource,
  width: number,
  height: number,
  longerSide: number,
): CanvasRenderingContext2D {
  const scale = longerSide / Math.max(width, height);
  const context = canvasOf(width * scale, height * scale);
  context.drawImage(source, 0, 0, context.canvas.width, context.canvas.height);
  return context;
}

/** Makes the paper white from edge to edge, whatever light it was in. */
function whiten(context: CanvasRenderingContext2D, { paper }: Ink): void {
  const { width, height } = context.canvas;
  const image = context.getImageData(0, 0, width, height);
  paper().forEach((plane, channel) => {
    for (let y = 0; y < height; y++) {
      const row = Math.floor((y * plane.height) / height) * plane.width;
      for (let x = 0; x < width; x++) {
        const index = 4 * (y * width + x) + channel;
        const gain = Math.min(MOST_GAIN, 258 / at(plane, row + Math.floor((x * plane.width) / width)));
        image.data[index] = (image.data[index] ?? 0) * gain;
      }
    }
  });
  context.putImageData(image, 0, 0);
}

export function photoOf(source: CanvasImageSource, width: number, height: number): Photo {
  const kept = scaled(
    source,
    width,
    height,
    Math.max(WORKING_SIZE, Math.min(KEPT_SIZE, Math.max(width, height))),
  );
  const small = scaled(kept.canvas, kept.canvas.width, kept.canvas.height, WORKING_SIZE);
  const ink = findInk(small.getImageData(0, 0, small.canvas.width, small.canvas.height));
  whiten(kept, ink);
  return { canvas: kept.canvas, strength: ink.strength };
}

/** Safari reads an iPhone's HEIC, so the file is asked what it is only after the browser has given up. */
export async function readPhoto(file: Blob): Promise<Photo | FileFault> {
  // A bitmap is turned as the file's EXIF says, and needs no address, which the page's policy would refuse.
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  if (!bitmap) {
    const start = await file
      .slice(4, 12)
      .text()
      .catch(() => '');
    return /^ftyp(hei|hev|mif1|msf1)/.test(start) ? 'heic' : 'notPicture';
  }
  try {
    return photoOf(bitmap, bitmap.width, bitmap.height);
  } finally {
    bitmap.close();
  }
}

/** What is inside one cut, as a JPEG of the cut's box. The rest is blanked, so that no face or room hides under the edge. */
export function pictureIn({ canvas, strength }: Photo, cut: Region): string {
  const { left, bottom, right, top } = boundsOf(cut.flat());
  const scale = canvas.width / strength.width;
  const context = canvasOf((right - left) * scale, (top - bottom) * scale);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.setTransform(scale, 0, 0, scale, -left * scale, -bottom * scale);
  context.clip(new Path2D(grown(cut, 1).map(pathOf).join('')));
  context.drawImage(canvas, 0, 0, strength.width, strength.height);
  return context.canvas.toDataURL('image/jpeg', QUALITY);
}
