import type { HtmlTagDescriptor, Plugin } from 'vite';

/** `boot.ts` imports `main.tsx` only once the language is settled. Naming its files in the page saves a round trip. */
export function fetchMainEarly(): Plugin {
  return {
    name: 'fetch-main-early',
    apply: 'build',
    transformIndexHtml(_html, { bundle = {}, chunk: boot }) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const needed = new Set(
        chunks.filter(({ moduleIds }) => moduleIds.some((id) => id.endsWith('/main.tsx'))),
      );
      if (needed.size === 0) throw new Error('main.tsx is in no chunk');
      for (const { imports } of needed)
        for (const chunk of chunks) if (chunk !== boot && imports.includes(chunk.fileName)) needed.add(chunk);
      const notYetNamed = [...needed].filter(({ fileName }) => !boot?.imports.includes(fileName));
      const link = (rel: string, file: string): HtmlTagDescriptor => ({
        tag: 'link',
        attrs: { rel, crossorigin: true, href: `./${file}` },
        injectTo: 'head',
      });
      return notYetNamed
        .reverse()
        .flatMap(({ fileName, viteMetadata }) => [
          link('modulepreload', fileName),
          ...[...(viteMetadata?.importedCss ?? [])].map((file) => link('stylesheet', file)),
        ]);
    },
  };
}
