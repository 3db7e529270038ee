import type { Plugin } from 'vite';

/** Has Chromium compile the first wave on another thread as it arrives, not function by function on the page's. */
export function compileEagerly(): Plugin {
  return {
    name: 'compile-eagerly',
    apply: 'build',
    generateBundle: {
      // The hint must be the first line, and Vite puts code of its own at the top.
      order: 'post',
      handler(_options, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk' && file.name === 'main')
            file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      },
    },
  };
}
