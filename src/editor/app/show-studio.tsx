import { render } from 'preact';
import { FONT } from '../blocks/inject.ts';
import { StudioContext } from '../studio/context.ts';
import { labelUnlike } from '../studio/labels.ts';
import type { Studio } from '../studio/studio.ts';
import { CodeLabels } from '../ui/Sentence.tsx';
import { App } from './App.tsx';
import { DeferredCode } from './load-deferred.tsx';

/** An observer is called as the frame is laid out, and its message arrives after the painting. Neither needs a clock. */
function nextFrameIsDrawn(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      port2.postMessage(0);
    });
    observer.observe(document.body);
  });
}

/** Draws the first screen once `opening` has given the studio its project, and then adds the rest. */
export async function showStudio(studio: Studio, opening?: Promise<unknown>): Promise<void> {
  // Blockly sizes each block by measuring its text once, so the font has to be there first.
  await Promise.all([document.fonts.load(FONT).catch(() => undefined), opening]);
  const labelFor = (code: string): string | undefined =>
    studio.view.value === 'blocks' ? labelUnlike(code) : undefined;
  render(
    <StudioContext.Provider value={studio}>
      <CodeLabels.Provider value={labelFor}>
        <App />
      </CodeLabels.Provider>
    </StudioContext.Provider>,
    studio.element,
  );
  await nextFrameIsDrawn();
  await studio.get(DeferredCode).connect();
}
