import '@fontsource-variable/nunito/index.css';
import './shell/base.css';
import { render } from 'preact';
import { IS_SINGLE_FILE } from './about/edition.ts';
import { FONT } from './blocks/inject.ts';
import { arriveInLanguage } from './languages/change.ts';
import { listenForFilesAndLinks, takeSharedProject } from './projects/files/opening.ts';
import { closeScreen } from './projects/screen/screen.ts';
import { startSession } from './projects/session.ts';
import { App } from './shell/App.tsx';
import { watchForCrashes } from './shell/alert-state.ts';

watchForCrashes();
// Blockly sizes each block by measuring its text once, so the font has to be there first.
await Promise.all([document.fonts.load(FONT).catch(() => undefined), startSession(takeSharedProject())]);
const root = document.getElementById('app');
if (root) render(<App />, root);
arriveInLanguage();
listenForFilesAndLinks(closeScreen);

// Only a secure address may have a service worker. Without one the page still works, but not offline.
if (import.meta.env.PROD && !IS_SINGLE_FILE)
  navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
