import type { Page } from 'playwright-core';

/** Counts the microphones and cameras that the page is holding. */
export async function watchMedia(page: Page) {
  const tracks = await page.evaluateHandle(() => {
    const given: MediaStreamTrack[] = [];
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await ask(constraints);
      given.push(...stream.getTracks());
      return stream;
    };
    return given;
  });
  return () => tracks.evaluate((given) => given.filter((track) => track.readyState === 'live').length);
}
