import { settleLanguage } from './languages/choice.ts';

// Modules read their messages as they load, so the language comes first. The page fetches main.tsx meanwhile.
// A top-level await would never end here: the modules that it waits for import from this one's bundle.
void settleLanguage().then(() => import('./main.tsx'));
