import { execFileSync } from 'node:child_process';
import { Build } from '../../test/browser/build.ts';
import type { Point } from '../../test/browser/editor.ts';

const FRAMES_A_SECOND = 15;
const WIDTH = 960;

/** Runs in the page. A screenshot has no pointer, so this draws one that follows the real events. */
export function drawPointer(): void {
  const pointer = document.createElement('div');
  pointer.innerHTML = `<svg width="64" height="64" viewBox="-24 -24 64 64">
    <circle r="18" fill="#222" opacity="0" />
    <path d="M0 0v30l8-7 6 13 6-3-6-12h10z" fill="#222" stroke="#fff" stroke-width="2.5" stroke-linejoin="round" />
  </svg>`;
  Object.assign(pointer.style, { position: 'fixed', inset: '-24px', zIndex: 1e6, pointerEvents: 'none' });
  document.body.append(pointer);
  const follow = ({ clientX, clientY, buttons }: PointerEvent): void => {
    pointer.style.translate = `${clientX}px ${clientY}px`;
    pointer.querySelector('circle')?.setAttribute('opacity', buttons ? '0.3' : '0');
  };
  for (const type of ['pointermove', 'pointerdown', 'pointerup'] as const)
    addEventListener(type, follow, { capture: true });
}

/** Films a page whose clock is stopped, a frame at a time, so a slow computer makes the same film. */
export class Camera extends Build {
  private readonly frames: Buffer[] = [];
  private pointer: Point = { x: 0, y: 0 };

  async watch(frames: number): Promise<void> {
    for (let frame = 0; frame < frames; frame++) {
      await this.pass(Math.round(1000 / FRAMES_A_SECOND));
      this.frames.push(await this.page.screenshot());
    }
  }

  async jumpTo(to: Point, steps = 1): Promise<void> {
    await this.page.mouse.move(to.x, to.y, { steps });
    this.pointer = to;
  }

  /** Starts and ends slowly, as a hand does. */
  async glideTo(to: Point, frames = 4): Promise<void> {
    const from = this.pointer;
    for (let frame = 1; frame <= frames; frame++) {
      const share = (1 - Math.cos((Math.PI * frame) / frames)) / 2;
      await this.jumpTo({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }, 2);
      await this.watch(1);
    }
  }

  /** Goes to a point, and keeps the button down while `act` moves on from it. */
  async pressAt(point: Point, act = () => this.watch(1)): Promise<void> {
    await this.glideTo(point);
    await this.page.mouse.down();
    await act();
    await this.page.mouse.up();
    await this.watch(2);
  }

  /** Needs ffmpeg. */
  saveGif(path: string): void {
    const filters = [
      `scale=${WIDTH}:-1:flags=lanczos,split[frames][copy]`,
      '[copy]palettegen[palette]',
      '[frames][palette]paletteuse=dither=none',
    ];
    const input = `-loglevel error -y -f image2pipe -framerate ${FRAMES_A_SECOND} -i -`.split(' ');
    execFileSync('ffmpeg', [...input, '-filter_complex', filters.join(';'), path], {
      input: Buffer.concat(this.frames),
    });
  }
}
