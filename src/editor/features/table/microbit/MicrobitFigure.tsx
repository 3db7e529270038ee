import './microbit-figure.css';
import { useComputed } from '@preact/signals';
import { RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { PORTS, type Port } from '../../../../language/kit.ts';
import { t } from '../../../i18n/translate.ts';
import { Dots } from '../../../parts/Dots.tsx';
import { LiveMicrobit } from '../../../parts/microbit/LiveMicrobit.tsx';
import { holding, useContact } from '../../../parts/shared/contact.ts';
import { HEIGHT, RING_Y, RINGS, WIDTH } from '../../../parts/shared/MicrobitArt.tsx';
import { useStudio } from '../../../studio/context.ts';
import { useCricket } from '../../../studio/cricket-context.ts';
import { Note } from '../../../ui/popovers/Note.tsx';
import { CarriedPart } from '../plugging/carry.ts';

export { BuiltInSensors } from '../../../parts/microbit/BuiltInSensors.tsx';

/** By their places in the part's `senses`. */
const BUTTONS = { a: [0], b: [1], both: [0, 1] } as const;

function Ring({ port }: { port: Port }): JSX.Element {
  const studio = useStudio();
  const isLit = studio.tools.spotlitPort.value === port || studio.get(CarriedPart).destination.value === port;
  return (
    <g
      class="socket"
      data-port={port}
      data-is-lit={isLit}
      transform={`translate(${RINGS[port].x} ${RING_Y})`}
    >
      <circle class="cable-end" cy="27" r="1" fill="none" />
      <Dots port={port} />
    </g>
  );
}

/** With real controls laid over its buttons. While the focus is in it, the A and B keys press them too. */
export function MicrobitFigure({ children }: { children?: JSX.Element }): JSX.Element {
  const { pacer, hasSeveral } = useStudio().runtime;
  const liveCricket = useCricket();
  const { simulated, indicators, connectedBoard } = liveCricket;
  const { note } = indicators;
  const isTurnedAway = useComputed(() => hasSeveral.value && liveCricket.watchTurnedAway()).value;
  const contacts = [useContact('buttons', 'board'), useContact('buttons', 'board', 1)] as const;

  function hold(name: keyof typeof BUTTONS, isDown: boolean): void {
    if (connectedBoard.peek() && isDown) note.value = t('table.microbit.pressReal');
    else for (const sense of BUTTONS[name]) contacts[sense](isDown);
  }

  function onKey(event: KeyboardEvent): void {
    const name = event.key.toLowerCase();
    const isDown = event.type === 'keydown';
    if ((name !== 'a' && name !== 'b') || (isDown && (event.ctrlKey || event.metaKey || event.altKey)))
      return;
    event.stopPropagation();
    hold(name, isDown);
  }

  function reset(): void {
    if (connectedBoard.peek()) note.value = t('table.microbit.pressReal');
    else
      pacer.change(() => {
        simulated.feel(simulated.isOn ? { type: 'button' } : { type: 'power', isOn: true });
        note.value = simulated.running.length > 0 ? undefined : t('table.cricket.buttonWithoutProgram');
      });
  }

  const button = (name: keyof typeof BUTTONS, face?: string): JSX.Element => (
    <button
      type="button"
      class={face ? 'microbit-tool' : `microbit-button ${name}`}
      data-place={`button-${name}`}
      aria-label={t(`table.microbit.press.${name}`)}
      title={t(`table.microbit.press.${name}`)}
      {...holding(
        () => hold(name, true),
        () => hold(name, false),
      )}
    >
      {face}
    </button>
  );

  return (
    <fieldset
      class="microbit"
      aria-label={t('part.microbit.name')}
      onKeyDown={onKey}
      onKeyUp={onKey}
      onFocusOut={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget as Node | null) || hold('both', false)
      }
    >
      <div class="microbit-tools">
        <button
          type="button"
          class="microbit-tool"
          data-place="cricket-button"
          title={t('table.microbit.resetHelp')}
          onClick={reset}
        >
          <RotateCcw size={16} aria-hidden />
          {t('table.microbit.reset')}
        </button>
        {button('both', 'A+B')}
        {children}
      </div>
      <div class="microbit-board cricket">
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
          <LiveMicrobit>
            {PORTS.map((port) => (
              <Ring key={port} port={port} />
            ))}
          </LiveMicrobit>
        </svg>
        {button('a')}
        {button('b')}
        {isTurnedAway && <p class="turned-away">{t('crickets.turnedAway')}</p>}
        <Note text={note} />
      </div>
    </fieldset>
  );
}
