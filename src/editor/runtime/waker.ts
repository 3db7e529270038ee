/** Browsers wake a hidden page no oftener than this. */
const HIDDEN_PERIOD = 1000;

/** Calls back at the next frame, or in a second if the page is hidden and so gets no frames. */
export class Waker {
  /** The page was hidden when the wake was asked for. */
  wasHidden = false;
  private isAsked = false;

  constructor(private readonly wake: () => void) {}

  ask(): void {
    if (this.isAsked) return;
    const page: Document | undefined = globalThis.document;
    const fire = (): void => {
      stopWaiting();
      page?.removeEventListener('visibilitychange', fire);
      this.isAsked = false;
      this.wake();
    };
    this.isAsked = true;
    this.wasHidden = !!page?.hidden;
    const stopWaiting = this.wasHidden ? afterHiddenPeriod(fire) : atNextFrame(fire);
    page?.addEventListener('visibilitychange', fire);
  }
}

function atNextFrame(act: () => void): () => void {
  const frame = requestAnimationFrame(act);
  return () => cancelAnimationFrame(frame);
}

/** Chrome slows a chain of timers to one a minute. A timer that is set from a message starts no chain. */
function afterHiddenPeriod(act: () => void): () => void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = act;
  const timer = setTimeout(() => port2.postMessage(0), HIDDEN_PERIOD);
  return () => {
    clearTimeout(timer);
    port1.onmessage = null;
    port1.close();
  };
}
