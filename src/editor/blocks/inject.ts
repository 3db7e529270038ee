import './blocks.css';
import {
  type BlocklyOptions,
  Blocks,
  ContextMenuRegistry,
  common,
  config,
  Field,
  FlyoutButton,
  inject,
  RenderedConnection,
  Theme,
  Themes,
  utils,
  WidgetDiv,
  WorkspaceSvg,
} from 'blockly/core';
import { isMirrored, languageCode } from '../i18n/translate.ts';
import { defineBlock } from './block.ts';
import { giveBlocklyWords } from './blockly-words.ts';
import { CATEGORY_COLOURS } from './categories.ts';
import { holdStartOfView } from './direction.ts';
import { ShapeChecker, StackDragger } from './dragging.ts';
import { rememberFieldFonts } from './field-size.ts';
import { guardAgainstStrayFingers } from './fingers.ts';
import { PaletteFlyout } from './flyout.ts';
import { measureAgainWhenFontsCome, measureExactly } from './fonts.ts';
import { FONT_FAMILY } from './measure.ts';
import { mendMenuRoles } from './menus.ts';
import { BLOCK_TYPE } from './shape.ts';

export const FONT = '700 16px "Nunito Variable"';
export const USUAL_SCALE = 0.9;
const THEME = 'katydid';
const SOFT_LINE = 'color-mix(in srgb, var(--line-strong), var(--line) 75%)';
const COMMENT_COLOUR = '#fffbe6';

function defineTheme(): void {
  Theme.defineTheme(THEME, {
    name: THEME,
    base: Themes.Classic,
    blockStyles: Object.fromEntries(
      Object.entries({ ...CATEGORY_COLOURS, comment: COMMENT_COLOUR }).map(([name, colourPrimary]) => [
        name,
        { colourPrimary, colourTertiary: utils.colour.blend('#000', colourPrimary, 0.4) ?? colourPrimary },
      ]),
    ),
    componentStyles: {
      workspaceBackgroundColour: 'transparent',
      flyoutBackgroundColour: 'var(--palette)',
      flyoutOpacity: 1,
      flyoutForegroundColour: 'var(--ink-soft)',
      scrollbarColour: SOFT_LINE,
    },
    fontStyle: { family: FONT_FAMILY, weight: '700', size: 13 },
  });
}

/** Blockly has one set of blocks, words and settings for the whole page, so only the first call does anything. */
function setUpBlockly(): void {
  if (BLOCK_TYPE in Blocks) return;
  defineBlock();
  defineTheme();
  measureExactly();
  rememberFieldFonts();
  measureAgainWhenFontsCome();
  // Before anything else follows the language, since blocks take their spoken names as they are drawn.
  languageCode.subscribe(giveBlocklyWords);
  // Each studio fills its own menus.
  ContextMenuRegistry.registry.reset();
  // Small hands are not exact.
  config.snapRadius = 48;
  config.connectingSnapRadius = 56;
  // Blockly sizes a button from these, and the palette then scales it down.
  FlyoutButton.TEXT_MARGIN_X = 34;
  FlyoutButton.TEXT_MARGIN_Y = 15;
  FlyoutButton.BORDER_RADIUS = 16;
  // Blockly shoves stacks about at random, a moment after any redraw. `moveClear` does it once, as part of the edit.
  RenderedConnection.prototype.bumpAwayFrom = () => {};
  // Blockly finds that a field is not drawn yet by throwing an error, which is slow for each number of a big program.
  const { recomputeAriaContext } = Field.prototype;
  Field.prototype.recomputeAriaContext = function (this: Field): boolean {
    return !!this.getSvgRoot() && recomputeAriaContext.call(this);
  };
  // Blockly mirrors stored positions about this, and ours must not depend on the window's width.
  WorkspaceSvg.prototype.getWidth = () => 0;
}

const SHARED: BlocklyOptions = {
  renderer: 'zelos',
  theme: THEME,
  // Left out, this would be Google's server. Nothing that we show needs a file from it.
  media: './',
  sounds: false,
  plugins: {
    connectionChecker: ShapeChecker,
    blockDragger: StackDragger,
    flyoutsVerticalToolbox: PaletteFlyout,
  },
};

/** For the style sheets. With `:has()` around the workspace, every change in it would restyle all its fields. */
function noteOpenWidget(host: HTMLElement): void {
  const widget = WidgetDiv.getDiv();
  if (!widget) return;
  new MutationObserver(() => {
    const isField = widget.querySelector('.blocklyHtmlInput');
    host.dataset.widget = widget.querySelector('.blocklyMenu') ? 'menu' : isField ? 'field' : 'none';
  }).observe(widget, { childList: true });
}

/** Blockly opens the computer's audio for each workspace, even with its sounds off, and that is slow. */
function injectSilently(host: HTMLElement, options: BlocklyOptions): WorkspaceSvg {
  setUpBlockly();
  const { AudioContext } = window;
  Reflect.set(window, 'AudioContext', undefined);
  try {
    return inject(host, { ...SHARED, rtl: isMirrored(), ...options });
  } finally {
    window.AudioContext = AudioContext;
  }
}

export function injectWorkspace(host: HTMLElement): WorkspaceSvg {
  const workspace = injectSilently(host, {
    toolbox: { kind: 'flyoutToolbox', contents: [] },
    collapse: false,
    comments: false,
    disable: false,
    trashcan: false,
    modalInputs: false,
    grid: { spacing: 28, length: 2, colour: SOFT_LINE },
    move: { scrollbars: true, drag: true, wheel: true },
    zoom: { wheel: true, pinch: true, startScale: USUAL_SCALE, minScale: 0.4, maxScale: 2 },
  });
  // The project keeps the one history.
  workspace.MAX_UNDO = 0;
  guardAgainstStrayFingers(workspace);
  holdStartOfView(workspace);
  noteOpenWidget(host);
  mendMenuRoles();
  return workspace;
}

/** A workspace that only shows blocks. */
export function injectPicture(host: HTMLElement): WorkspaceSvg {
  const inUse = common.getMainWorkspace();
  const picture = injectSilently(host, {
    readOnly: true,
    move: { scrollbars: false, drag: false, wheel: false },
    zoom: { minScale: 0.3 },
  });
  // Blockly would send the keys to the newest workspace.
  common.setMainWorkspace(inUse);
  return picture;
}
