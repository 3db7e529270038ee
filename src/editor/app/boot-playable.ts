// Starts the playable page, as boot.ts does the editor.
import { settleLanguage } from '../i18n/choice.ts';
import { followLooks } from '../ui/looks.ts';
import { start } from './playable.tsx';

void Promise.all([settleLanguage(), followLooks()]).then(start);
