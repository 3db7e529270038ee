import type { Project } from './project.ts';
import { writeForOthers } from './project-text.ts';

/**
 * Puts a project into the page that plays it, which `scripts/build/playable-page.ts` makes.
 * It goes in as data with no `<` in it, so nothing that a child has written can end its element or run.
 */
export function playablePage(emptyPage: string, project: Project, isKiosk: boolean): string {
  const data = writeForOthers(project).replaceAll('<', '\\u003c');
  const title = project.name
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;');
  const holder = `<script type="application/json" id="project"${isKiosk ? ' data-kiosk' : ''}>`;
  return emptyPage.replace(/<title>.*?<\/title>/, () => `<title>${title}</title>${holder}${data}</script>`);
}
