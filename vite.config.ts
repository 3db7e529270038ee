import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { boldFont } from './scripts/build/bold-font.ts';
import { catalogues } from './scripts/build/catalogues.ts';
import { compileEagerly } from './scripts/build/compile-eagerly.ts';
import { fetchMainEarly } from './scripts/build/fetch-main-early.ts';
import { leanIcons } from './scripts/build/lean-icons.ts';
import { licences } from './scripts/build/licences.ts';
import { plainMath } from './scripts/build/plain-math.js';
import {
  PLAYABLE_ENTRY,
  PLAYABLE_MODE,
  playablePageModule,
  startInShow,
} from './scripts/build/playable-page.ts';
import { singleFile } from './scripts/build/single-file.ts';

/** In the page itself, so that it holds on any web server. Blockly needs the inline styles. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [
      {
        tag: 'meta',
        attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
        injectTo: 'head-prepend',
      },
    ],
  };
}

const offline = VitePWA({
  // A new version waits until every tab of the old one has closed, so it never reloads a page in use.
  registerType: 'prompt',
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,woff2,txt}'],
    // Or it would answer for every other page under its path, and for katydid.html, with the editor.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
  includeManifestIcons: false,
  manifest: {
    name: 'Katydid',
    short_name: 'Katydid',
    description: 'Snap blocks together and watch a tiny computer obey.',
    theme_color: '#24502a',
    background_color: '#fbf9f2',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
});

/** What the service worker is made of. */
const WORKBOX = ['core', 'precaching', 'routing', 'strategies'].map((part) => `workbox-${part}`);

export default defineConfig(({ command, mode }) => {
  const isPlayable = mode === PLAYABLE_MODE;
  const isSingleFile = mode === 'single-file' || isPlayable;
  const { list, watch } = licences(isSingleFile ? [] : WORKBOX);
  return {
    root: 'src/editor',
    base: './',
    logLevel: command === 'build' ? 'warn' : 'info',
    plugins: [
      list,
      catalogues(isPlayable ? PLAYABLE_ENTRY : undefined),
      isPlayable ? startInShow() : playablePageModule(),
      leanIcons(),
      plainMath(),
      isSingleFile
        ? singleFile()
        : [contentSecurityPolicy(), boldFont(), fetchMainEarly(), compileEagerly(), offline],
    ],
    worker: { plugins: () => [watch(), plainMath()] },
    server: { host: '127.0.0.1' },
    build: {
      outDir: '../../dist/editor',
      emptyOutDir: true,
      // The playable page is one string, with every language in it.
      chunkSizeWarningLimit: 2000,
      // The builds run side by side and wait for each other, which would be reported as slow plugins.
      rolldownOptions: { checks: { bundlerTimings: false } },
      modulePreload: { polyfill: false },
      // The oldest that public/can-start.js lets in.
      target: ['safari17', 'ios17', 'chrome114', 'edge114', 'firefox126'],
    },
  };
});
