import { settleLanguage } from '../i18n/choice.ts';
import { followLooks } from '../ui/looks.ts';

// This is small, so the language is asked for early. The page fetches main.tsx meanwhile.
// A top-level await would never end here: the modules that it waits for import from this one's bundle.
void Promise.all([settleLanguage(), followLooks()]).then(async ([missed]) =>
  (await import('./main.tsx')).start(missed),
);
