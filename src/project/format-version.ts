import type { Project } from './project.ts';

/** The oldest format that holds all of a project, so that older copies of Katydid open what they can. */
export function formatVersionOf({ invention }: Project): number {
  return invention ? 2 : 1;
}
