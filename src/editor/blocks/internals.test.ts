// Every use of something that Blockly does not promise to keep. Go through them before changing its version.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as Blockly from 'blockly/core';
import { expect, test } from 'vitest';

const { BlockSvg, FieldTextInput, RenderedConnection, VerticalFlyout, WorkspaceSvg } = Blockly;

/** Methods that we replace. If one were renamed, ours would silently never be called. */
const PATCHED = [
  ['inject.ts', RenderedConnection, 'bumpAwayFrom', 'so that stacks are never shoved about'],
  ['inject.ts', WorkspaceSvg, 'getWidth', 'so that right to left, a stored x is only negated'],
  [
    'inject.ts',
    Blockly.Field,
    'recomputeAriaContext',
    'so that no error is thrown for a field that is not drawn',
  ],
  ['field-size.ts', Blockly.Field, 'updateSize_', 'so that measuring a text does not lay the page out'],
  ['direction.ts', WorkspaceSvg, 'setCachedParentSvgSize', 'on one workspace, to hold its right edge still'],
  ['snapping.ts', RenderedConnection, 'closest', 'during a drag, to choose where it snaps'],
  ['culling.ts', WorkspaceSvg, 'translate', 'on one workspace, to hear of each scroll at once'],
] as const;

/** Methods that we call or override, which are protected or marked as internal. */
// biome-ignore format: a class to a line
const METHODS = [
  [BlockSvg, ['getConnections_', 'setConnectionTracking']],
  [WorkspaceSvg, ['getGesture', 'cancelCurrentGesture', 'getInjectionDiv', 'resizeContents', 'scroll', 'scrollBoundsIntoView', 'setInitialAriaContext']],
  [VerticalFlyout, ['reflowInternal_', 'updateAriaContext']],
  [Blockly.dragging.Dragger, ['wouldDeleteDraggable']],
  [FieldTextInput, [
    'bindInputEvents_', 'getDisplayText_', 'onFinishEditing_', 'onHtmlInputKeyDown_', 'positionBorderRect_', 'render_',
    'positionTextElement_', 'resizeEditor_', 'setEditorValue_', 'showEditor_', 'unbindInputEvents_', 'updateSize_', 'widgetCreate_',
  ]],
] as const;

/** Protected properties of the fields, the flyout and the dragger. */
// biome-ignore format: one list
const PROPERTIES = [
  'borderRect_', 'fieldGroup_', 'htmlInput_', 'isBeingEdited_', 'revertShouldDelete', 'size_', 'tabWidth_', 'textElement_',
  'toolboxPosition_', 'valueWhenEditorWasOpened_', 'width_', 'workspace_',
];

const core = readFileSync(
  join(dirname(createRequire(import.meta.url).resolve('blockly')), 'blockly_compressed.js'),
  'utf8',
);

/** The different matches in our own code and style sheets. */
function foundIn(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter((file) =>
    /(?<!\.test)\.(tsx?|css)$/.test(file),
  );
  return [...new Set(files.flatMap((file) => readFileSync(join(folder, file), 'utf8').match(pattern) ?? []))];
}

test.each(PATCHED)('what %s replaces is still there, and still called', (_file, owner, name) => {
  expect(owner.prototype[name]).toBeTypeOf('function');
  expect(core).toContain(`.${name}(`);
});

test('the internal methods and properties that we use are still there', () => {
  const methods = METHODS.flatMap(([owner, names]) => names.filter((name) => !(name in owner.prototype)));
  const properties = PROPERTIES.filter((name) => !new RegExp(`this\\.${name}\\b`).test(core));
  expect([...methods, ...properties]).toEqual([]);
});

test('every member with an underscore that we use is listed', () => {
  const listed = [...METHODS.flatMap(([, names]) => names), ...PROPERTIES];
  const used = foundIn('src/editor/blocks', /\b[a-z][A-Za-z]*_\b/g);
  expect(used).toContain('size_');
  expect(used.filter((name) => !listed.includes(name))).toEqual([]);
});

test("the classes of Blockly's elements that we style or look for are still there", () => {
  const classes = foundIn('src/editor', /(?<=\.)blockly[A-Z]\w+/g);
  expect(classes).toContain('blocklyBlock');
  expect(classes.filter((name) => !new RegExp(`${name}\\b`).test(core))).toEqual([]);
});

test('the messages that we give Blockly in place of its own are still asked for', () => {
  const words = readFileSync('src/editor/blocks/blockly-words.ts', 'utf8').match(/(?<=')[A-Z\d_]+(?=')/g);
  expect(words.filter((name) => !core.includes(name))).toEqual([]);
});
