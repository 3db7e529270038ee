import { useSignal } from '@preact/signals';
import { ChevronDown, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { nameOf, type Part, stripsUsedBy, wiresInWords } from './circuits.ts';
import { RingsPicture, ringWireInWords } from './RingsPicture.tsx';
import type { Side } from './Uno.tsx';
import { WiringPicture } from './WiringPicture.tsx';

interface Step {
  readonly id: Part['id'] | 'strips';
  readonly title: string;
  readonly wires: readonly string[];
  readonly advice: string;
}

function stepsFor(parts: readonly Part[]): Step[] {
  const feeds = stripsUsedBy(parts).map((strip) => t('wiring.wire', { from: strip, to: nameOf(strip) }));
  return [
    { id: 'strips', title: t('wiring.strips'), wires: feeds, advice: t('wiring.stripsHelp') },
    ...parts.map((part) => ({
      id: part.id,
      title: part.title,
      wires: wiresInWords(part),
      advice: t(`wiring.advice.${part.hardware}`),
    })),
  ];
}

function ringStepsFor(parts: readonly Part[]): Step[] {
  return parts.map(({ id, title, wires, hardware, advice = t(`wiring.advice.${hardware}`) }) => {
    const breakout = id === 'd' ? ` ${t('wiring.rings.breakout')}` : '';
    return { id, title, wires: wires.map(ringWireInWords), advice: advice + breakout };
  });
}

interface GuideProps {
  readonly parts: readonly Part[];
  /** Of an Uno, or a micro:bit's rings. */
  readonly side: Side | 'rings';
  readonly intro: string;
}

/** The picture, and the same wires in words. Opening a step fades the rest of the picture. */
export function WiringGuide({ parts, side, intro }: GuideProps): JSX.Element {
  const open = useSignal<Step['id'] | undefined>(undefined);
  return (
    <>
      <div class="wiring-picture">
        {side === 'rings' ? (
          <RingsPicture parts={parts} step={open.value} />
        ) : (
          <WiringPicture parts={parts} side={side} step={open.value} />
        )}
      </div>
      <div class="wiring-steps">
        <p class="aside">{intro}</p>
        {(side === 'rings' ? ringStepsFor : stepsFor)(parts).map(({ id, title, wires, advice }) => {
          const isOpen = open.value === id;
          return (
            <div key={id} class="wiring-step">
              <button
                type="button"
                aria-expanded={isOpen}
                onClick={() => (open.value = isOpen ? undefined : id)}
              >
                {isOpen ? <ChevronDown size={20} aria-hidden /> : <ChevronRight size={20} aria-hidden />}
                {title}
              </button>
              <div hidden={!isOpen}>
                <p class="aside">{advice}</p>
                <ol>
                  {wires.map((wire) => (
                    <li key={wire}>{wire}</li>
                  ))}
                </ol>
              </div>
            </div>
          );
        })}
      </div>
    </>
  );
}
