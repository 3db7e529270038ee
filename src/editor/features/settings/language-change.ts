import { BlockNotes } from '../../blocks/notes/notes.ts';
import { rememberLanguage, showIn, tryToFetch } from '../../i18n/choice.ts';
import type { Language } from '../../i18n/languages.ts';
import { languageCode, t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import { TextNotes } from '../../studio/text-note.ts';

export class LanguageChange {
  private latestRequest = 0;

  constructor(private readonly studio: Studio) {}

  /** The page goes on as it was, less the remarks that were made in the old language. */
  async to(language: Language): Promise<void> {
    const { studio } = this;
    const { notices } = studio;
    const request = ++this.latestRequest;
    if (language.code === languageCode.peek()) return rememberLanguage(language);
    const catalogues = await tryToFetch(language.first, language.rest);
    if (request !== this.latestRequest) return;
    if (!catalogues) return notices.showAlert(t('shell.language.unreachable', { name: language.name }));

    // The blocks are drawn again from the project, which must hold whatever is half typed.
    studio.project.settled();
    studio.get(BlockNotes).dismissAll();
    studio.get(TextNotes).shown.value = undefined;
    notices.clearToast();
    notices.dismissAlert();
    rememberLanguage(language);
    showIn(language, catalogues);
  }
}
