export { KatydidError } from './error.ts';
export { check, format, simulate } from './programs.ts';
export { readProject, writeProject } from './projects.ts';
