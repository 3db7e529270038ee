import { cataloguesFor, nameOf, readLanguages } from '../../scripts/build/catalogues.ts';
import { withDirections } from '../../src/editor/i18n/direction.ts';
import { type Translate, translator } from '../../src/messages/translate.ts';

export const SOURCES = readLanguages();
export const IDS = Object.keys(SOURCES.get('en') ?? {});

/** In the menu's order, each with the messages that the page would get. */
export const LANGUAGES = [...SOURCES].map(([code, sources]) => {
  let compiled: Translate | undefined;
  const t: Translate = (id, values) => {
    compiled ??= withDirections(code, translator(cataloguesFor(code, IDS, SOURCES)));
    return compiled(id, values);
  };
  return { code, name: nameOf(code, sources), t };
});
