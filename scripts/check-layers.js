// Holds the shape of the source that docs/maintainers/code.md describes. The optional argument is another folder to check.
import { folderCycles } from './structure/cycles.js';
import { workOnImport } from './structure/import-work.js';
import { layerFaults } from './structure/layers.js';
import { readModules } from './structure/modules.js';
import { styleFaults } from './structure/styles.js';

const folder = process.argv[2] ?? 'src';
const modules = readModules(folder);
const faults = [
  ...modules.flatMap(layerFaults),
  ...folderCycles(modules),
  ...modules.flatMap(workOnImport),
  ...styleFaults(folder),
];

console.error(faults.join('\n') || `Imports run downward in all ${modules.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
