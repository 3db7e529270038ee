import type { HtmlTagDescriptor, Plugin } from 'vite';
import { FIRST_FONT } from './bold-font.ts';

/** `boot.ts` imports `main.tsx` only once the language is settled. Naming its files in the page saves a round trip. */
export function fetchMainEarly(): Plugin {
  return {
    name: 'fetch-main-early',
    apply: 'build',
    transformIndexHtml(html, { bundle = {}, chunk: boot }) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const needed = new Set(
        chunks.filter(({ moduleIds }) => moduleIds.some((id) => id.endsWith('/main.tsx'))),
      );
      if (needed.size === 0) throw new Error('main.tsx is in no chunk');
      for (const { imports } of needed)
        for (const chunk of chunks) if (chunk !== boot && imports.includes(chunk.fileName)) needed.add(chunk);
      const notYetNamed = [...needed].filter(({ fileName }) => !boot?.imports.includes(fileName));
      const link = (rel: string, file: string, more = {}): HtmlTagDescriptor => ({
        tag: 'link',
        attrs: { rel, crossorigin: true, href: `./${file}`, ...more },
        injectTo: 'head',
      });
      const code = notYetNamed
        .reverse()
        .flatMap(({ fileName, viteMetadata }) => [
          link('modulepreload', fileName),
          ...[...(viteMetadata?.importedCss ?? [])].map((file) => link('stylesheet', file)),
        ]);
      // Blocks wait for the font, and a browser would not ask for it until the code had run.
      const font = Object.keys(bundle).find((name) => name.includes(FIRST_FONT));
      if (!font) throw new Error(`${FIRST_FONT} is not in the build`);
      // Nothing is painted before `boot.ts` has told the browser of a dark theme. Vite would drop this from index.html.
      const held = html.replace('<script type="module"', '$& blocking="render"');
      return { html: held, tags: [...code, link('preload', font, { as: 'font' })] };
    },
  };
}
