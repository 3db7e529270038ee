/** A layer may import from itself and from those after it. */
const LAYERS = [
  'editor/app',
  'editor/features',
  'editor/blocks',
  'editor/parts',
  'editor/studio',
  'editor/ui',
  'editor/runtime',
  'editor/model',
  'editor/i18n',
  'editor/browser',
  'cli',
  'library',
  'board',
  'project',
  'scenario',
  'synth',
  'invention',
  'cricket',
  'compiler',
  'language',
  'parts',
  'messages',
];

/** The only layers that may import these packages. */
const PACKAGES = [
  { name: /^blockly/, layers: ['editor/blocks'] },
  { name: /^planck/, layers: ['invention'] },
  {
    name: /^(preact|lucide-preact|@preact\/signals$)/,
    layers: LAYERS.slice(0, LAYERS.indexOf('editor/runtime')),
  },
];

/** What these import is not a matter of rank alone. */
const ONLY = { 'editor/ui': ['editor/ui', 'editor/model', 'editor/i18n', 'editor/browser', 'messages'] };

const layerOf = (path) => LAYERS.find((layer) => path.startsWith(`${layer}/`));
const featureOf = (path) => /^editor\/features\/([^/]+)/.exec(path)?.[1];

function importFault(path, target) {
  const [from, to] = [layerOf(path), layerOf(target)];
  if (!to) return undefined;
  if (LAYERS.indexOf(to) < LAYERS.indexOf(from)) return `imports from ${to}, which is above ${from}`;
  if (ONLY[from]?.includes(to) === false) return `imports from ${to}, which ${from} must know nothing of`;
  const isOtherFeature = from === to && featureOf(target) !== featureOf(path);
  return isOtherFeature ? `imports from another feature, ${featureOf(target)}` : undefined;
}

export function layerFaults({ path, files, packages }) {
  const layer = layerOf(path);
  if (!layer) return [`${path} is in no layer. Add its folder to scripts/structure/layers.js.`];
  const barred = packages.filter((each) =>
    PACKAGES.some(({ name, layers }) => name.test(each) && !layers.includes(layer)),
  );
  return [
    ...files.flatMap((target) => {
      const fault = importFault(path, target);
      return fault ? `${path} ${fault}: ${target}.` : [];
    }),
    ...barred.map((name) => `${path} imports ${name}, which ${layer} must know nothing of.`),
  ];
}
