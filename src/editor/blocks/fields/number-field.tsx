import { type Block, DropDownDiv, FieldTextInput, utils, WidgetDiv } from 'blockly/core';
import { render } from 'preact';
import { findOperator, Level } from '../../../language/operators.ts';
import { WORD_BY_NAME } from '../../../language/words/index.ts';
import { partOf } from '../../../parts/index.ts';
import { cssColor } from '../../../parts/light/rainbow.ts';
import { clamp, type Input, PERCENT, type Range } from '../../../parts/shared/word.ts';
import { SOUND_NAMES } from '../../../parts/soundbox/sounds.ts';
import { withoutMarks } from '../../i18n/direction.ts';
import { t } from '../../i18n/translate.ts';
import { BlockExtras } from '../extras.ts';
import { BlockNotes } from '../notes/notes.ts';
import { shapeOf } from '../shape.ts';
import { studioOf } from '../studio-of.ts';
import { asWord, nameOfValue, numberIn, numberNamed, objectionTo } from './number-text.ts';

const SWATCH_RADIUS = 9;
const SWATCH_ROOM = 22;

function sliderRangeOf(input: Input | undefined): Range | undefined {
  if (input?.role === 'sound' || input?.role === 'instrument') return [0, SOUND_NAMES.length];
  return input?.range && input.role !== 'number' ? input.range : undefined;
}

/** In `brightness < 50`, the number slides over all that the sensor can read. */
function comparedRangeOf(parent: Block | null | undefined): Range | undefined {
  const operator = parent && shapeOf(parent);
  if (!parent || operator?.kind !== 'operator' || findOperator(operator.name)?.level !== Level.comparison)
    return undefined;
  for (const shape of parent.getChildren(false).map(shapeOf)) {
    const word = shape.kind === 'word' ? WORD_BY_NAME[shape.name] : undefined;
    const sense = word?.device && partOf(word.device).senses?.find(({ name }) => name === word.name);
    if (sense) return sense.range;
  }
  return undefined;
}

/** A number on a block, kept as it was typed. Where its slot has a range, a slider opens under it. */
export class NumberField extends FieldTextInput {
  private swatch: SVGCircleElement | undefined;
  private host: HTMLElement | undefined;

  constructor(private readonly input?: Input) {
    super('', null, { spellcheck: false, ariaTypeName: t(`blocks.inputs.${input?.role ?? 'number'}`) });
    this.setValidator((typed) => this.check(typed));
  }

  private get number(): number | undefined {
    return numberIn(this.getValue() ?? '');
  }

  private get sliderRange(): Range | undefined {
    return sliderRangeOf(this.input) ?? comparedRangeOf(this.getSourceBlock()?.getParent());
  }

  /** Only typing is checked: text may bring anything that parsed, such as a constant for an array's size. */
  private check(typed: string): string | null {
    if (!this.isBeingEdited_) return typed;
    const named = numberNamed(typed, this.input?.role);
    if (named !== undefined) return String(named);
    return objectionTo(typed) ? null : asWord(typed);
  }

  override getAriaValue(): string | null {
    const name = this.number === undefined ? undefined : nameOfValue(this.number, this.input?.role);
    return name ? `${this.getValue()} ${name}` : super.getAriaValue();
  }

  /** A lone number is one of the palette's options, and Blockly makes it a button when it takes the focus. */
  override recomputeAriaContext(): boolean {
    const isHeard = super.recomputeAriaContext();
    if (isHeard && this.getSourceBlock()?.isInFlyout)
      this.getFocusableElement().setAttribute('role', 'option');
    return isHeard;
  }

  protected override getDisplayText_(): string {
    const role = this.input?.role;
    const isNamed = (role === 'sound' || role === 'instrument') && !this.isBeingEdited_;
    // Right to left, Blockly's mark would put a minus sign after its number.
    return (
      (isNamed && this.number !== undefined && nameOfValue(this.number, role)) ||
      withoutMarks(super.getDisplayText_())
    );
  }

  override initView(): void {
    super.initView();
    if (this.input?.role !== 'color') return;
    this.swatch = utils.dom.createSvgElement(
      utils.Svg.CIRCLE,
      { class: 'swatch', r: SWATCH_RADIUS },
      this.fieldGroup_,
    );
  }

  protected override updateSize_(margin?: number): void {
    super.updateSize_(margin);
    if (!this.swatch || !this.textElement_) return;
    this.size_.width += SWATCH_ROOM;
    this.textElement_.setAttribute('x', String(Number(this.textElement_.getAttribute('x')) + SWATCH_ROOM));
    this.swatch.setAttribute('cx', String(SWATCH_RADIUS - 2));
    this.swatch.setAttribute('cy', String(this.size_.height / 2));
    this.swatch.setAttribute(
      'fill',
      this.number === undefined ? 'none' : cssColor(clamp(this.number, PERCENT)),
    );
  }

  protected override showEditor_(event?: Event): void {
    const hasSlider = !!this.sliderRange;
    // A tablet's keyboard would cover the slider. A second tap on the number still brings it up.
    const isQuiet = hasSlider && event instanceof PointerEvent && event.pointerType === 'touch';
    super.showEditor_(event, isQuiet);
    this.htmlInput_?.setAttribute('aria-label', this.getAriaTypeName() ?? '');
    this.htmlInput_?.setAttribute('inputmode', this.input?.range ? 'numeric' : 'text');
    this.htmlInput_?.addEventListener('input', () => this.drawSlider());
    if (!hasSlider) return;
    DropDownDiv.getContentDiv().append(this.sliderHost);
    this.drawSlider();
    DropDownDiv.setColour('var(--card)', 'var(--line)');
    DropDownDiv.showPositionedByField(this, () => WidgetDiv.hideIfOwner(this), undefined, false);
  }

  private get extras(): BlockExtras | undefined {
    const block = this.getSourceBlock();
    return block ? studioOf(block).get(BlockExtras) : undefined;
  }

  private get sliderHost(): HTMLElement {
    this.host ??= document.createElement('div');
    return this.host;
  }

  private drawSlider(): void {
    const range = this.sliderRange;
    const Picker = this.extras?.NumberPicker;
    if (!range || !this.input || !Picker) return;
    const onChange = (value: number): void => this.slideTo(value);
    render(
      <Picker role={this.input.role} range={range} value={this.number} onChange={onChange} />,
      this.sliderHost,
    );
  }

  private slideTo(value: number): void {
    // The change is announced once, when the editor closes, so that a whole slide is one Undo.
    this.setEditorValue_(String(value), false);
    this.forceRerender();
    this.drawSlider();
    if (this.input) this.extras?.previewValue?.(this.input.role, value);
  }

  protected override onHtmlInputKeyDown_(event: KeyboardEvent): void {
    const range = this.sliderRange;
    const step = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key];
    if (range && step) {
      event.preventDefault();
      this.slideTo(clamp((this.number ?? 0) + step, range));
      return;
    }
    if (event.key === 'Escape' && this.htmlInput_)
      this.htmlInput_.value = this.valueWhenEditorWasOpened_ ?? '';
    super.onHtmlInputKeyDown_(event);
  }

  override onFinishEditing_(value: string): void {
    const block = this.getSourceBlock();
    DropDownDiv.hideIfOwner(this, true);
    if (!block) return;
    const notes = studioOf(block).get(BlockNotes);
    notes.dismissAt(block);
    const typed = this.htmlInput_?.value ?? '';
    const objection = numberNamed(typed, this.input?.role) === undefined && objectionTo(typed);
    const { range } = this.input ?? {};
    const number = this.number ?? 0;
    if (objection) {
      const text = value ? t('blocks.stillHas', { reason: objection, value }) : objection;
      notes.show({ block, tone: 'error', text });
    } else if (range && clamp(number, range) !== number) {
      const clamped = clamp(number, range);
      const fix = {
        label: t('blocks.use', { what: String(clamped) }),
        act: () => this.setValue(String(clamped)),
      };
      const text = t('blocks.outOfRange', { typed: value, low: range[0], high: range[1], clamped });
      notes.show({ block, tone: 'warning', text, fix });
    }
  }
}
