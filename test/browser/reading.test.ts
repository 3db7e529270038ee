// The speech here is a stand-in, which notes what it is asked to say. No real voice is tried.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { Pupil } from './lessons.ts';
import { accessibilityFaults, arrive, useBrowser } from './visit.ts';

const visit = useBrowser();

/** It starts with only a server's voice, which is the default. */
function standInSpeech(): void {
  const speech = Object.assign(new EventTarget(), {
    voices: [{ lang: 'en-US', localService: false, default: true }],
    now: undefined,
    getVoices: () => speech.voices,
    speak: (utterance) => (speech.now = utterance),
    cancel() {
      const cut = speech.now;
      speech.now = undefined;
      cut?.onerror({ error: 'interrupted' });
    },
    install(lang: string) {
      speech.voices.push({ lang, localService: true, default: false });
      speech.dispatchEvent(new Event('voiceschanged'));
    },
    finish() {
      const said = [];
      for (let utterance = speech.now; utterance; utterance = speech.now) {
        said.push(`${utterance.voice?.lang}: ${utterance.text.replace(/\s+/g, ' ').trim()}`);
        speech.now = undefined;
        utterance.onend();
      }
      return said;
    },
  });
  Object.defineProperty(window, 'speechSynthesis', { value: speech });
  window.SpeechSynthesisUtterance = class {
    constructor(readonly text: string) {}
  };
}

class Listener extends Pupil {
  /** Lets the voice say all that it has to. */
  async hears(): Promise<string[]> {
    await this.pass(600);
    const said = await this.page.evaluate<string[]>('speechSynthesis.finish()');
    return said.map((line) => line.replace('en-GB: ', ''));
  }

  install(language: string) {
    return this.page.evaluate(`speechSynthesis.install('${language}')`);
  }
}

async function start(): Promise<Listener> {
  return new Listener(await visit({ prepare: (page: Page) => page.addInitScript(standInSpeech) }));
}

test('blocks, stacks, messages, Help and steps are read by a voice on the device, until it is stopped', async () => {
  const child = await start();
  await child.load('waituntil [_]\nsetlightcolora 20\nifelse 3 < 4 [chirp] [motoronfor 5]\n\n; مرحبا\nbrake');
  await child.click(child.block('chirp'));
  await child.press('Settings');
  expect(await child.hears()).toEqual([]);
  await child.press('Read aloud');
  expect(await child.hears()).toEqual([]);
  await child.install('en-GB');
  expect(await child.hears()).toEqual(['Click any words or block to hear them. Click again to stop.']);
  await child.key('Escape');

  await child.click(child.block('wait until'));
  expect(await child.hears()).toEqual([
    'wait until empty',
    'set light color 20 red tag: 1 dot, port a',
    'if 3 is less than 4 then',
    'chirp',
    'else',
    'motor on for 5',
    'end of if',
  ]);
  await child.click(child.block('chirp'));
  expect(await child.hears()).toEqual(['chirp']);
  await child.key('1', 'ArrowDown');
  expect(await child.hears()).toEqual(['set light power 100']);
  for (const stop of [
    () => child.key('Escape'),
    () => child.press('Stop'),
    () => child.click(child.block('wait until')),
  ]) {
    await child.click(child.block('wait until'));
    await child.pass(600);
    expect(await child.page.locator('[data-being-read]').count()).toBe(1);
    await stop();
    expect(await child.hears()).toEqual([]);
    expect(await child.page.locator('[data-being-read]').count()).toBe(0);
  }

  await child.click(child.block('comment'));
  await child.pass(2000);
  expect(await child.hears()).toEqual([
    'comment',
    'brake',
    expect.stringContaining('no voice for these words'),
  ]);
  await child.install('ar-EG');
  await child.click(child.block('comment'));
  expect(await child.hears()).toEqual(['comment', 'ar-EG: مرحبا', 'brake']);

  await child.runWith('Magic Wand', child.block('wait until'));
  expect(await child.hears()).toEqual([expect.stringContaining('empty')]);
  await child.press('Help');
  await child.click(child.block('wait until'));
  expect(await child.hears()).toEqual(
    expect.arrayContaining(['Waits here until something is true.', 'In text: wait until']),
  );

  await arrive(child.page);
  await child.install('en-GB');
  await child.begin('Light the light');
  const step = 'Step 1 of 6 Drag the set light color block into the big empty space in the middle.';
  expect(await child.hears()).toContain(step);
  await child.lesson.locator('.lesson-step').dblclick();
  expect(await child.hears()).toEqual([step]);
  await child.lesson.locator('.lesson-step').click();
  await child.next();
  expect(await child.hears()).toEqual([expect.stringMatching(/^Step 2/)]);
  await child.press('Settings');
  await child.press('Read aloud');
  await child.key('Escape');
  await child.next();
  expect(await child.hears()).toEqual([]);
});

test("with only a server's voice, nothing is spoken and the page says why", async () => {
  const child = await start();
  await child.press('Settings');
  await child.press('Read aloud');
  await child.pass(2000);
  expect(await child.page.locator('.read-aloud p').innerText()).toContain('no voice');
  await child.key('Escape');
  await child.click(child.block('forever'));
  expect(await child.hears()).toEqual([]);
  expect(await child.alert()).toContain('no voice');
  await child.press('Settings');
  expect(await accessibilityFaults(child.page)).toEqual([]);
});
