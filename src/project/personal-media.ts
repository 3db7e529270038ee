import type { Project } from './project.ts';
import { usedSounds } from './sounds.ts';

/** What a project holds that may show who made it, and that she should know of before she shares it. */
export function personalMediaIn(project: Project): 'photo' | 'voice' | 'both' | undefined {
  const hasPhoto = Object.keys(project.invention?.pictures ?? {}).length > 0;
  if (usedSounds(project)) return hasPhoto ? 'both' : 'voice';
  return hasPhoto ? 'photo' : undefined;
}
