// Starts the playable page, as boot.ts does the editor.
import { settleLanguage } from '../i18n/choice.ts';
import { start } from './playable.tsx';

void settleLanguage().then(start);
