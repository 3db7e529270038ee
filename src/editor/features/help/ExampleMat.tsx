import { useComputed } from '@preact/signals';
import { Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { PORTS } from '../../../language/kit.ts';
import { lex } from '../../../language/lexer.ts';
import { t } from '../../i18n/translate.ts';
import { DEVICE_VIEWS } from '../../parts/index.ts';
import { Remote } from '../../parts/Remote.tsx';
import { runningWords } from '../../parts/words.ts';
import { CricketContext } from '../../studio/cricket-context.ts';
import { Slot } from '../../studio/slots.tsx';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import type { Example } from './example.ts';

/** What the example's Cricket is doing that none of its devices shows. */
function News({ example: { liveCricket, told } }: { example: Example }): JSX.Element {
  const news = useFlashLimited(() => {
    const sound = liveCricket.sounding.beeper.value;
    const stacks = liveCricket.watchRunningStacks();
    return (
      (sound && t('table.cricket.beeping', { sound })) ??
      liveCricket.indicators.infrared.value ??
      told.value ??
      (stacks > 0 ? runningWords(stacks) : t('tools.help.ownCricket'))
    );
  });
  return <p class="example-news">{news}</p>;
}

/** The example's devices, to watch and to play with. */
export function ExampleMat({ example }: { example: Example }): JSX.Element {
  const { liveCricket, job } = example;
  const isRunning = useComputed(() => liveCricket.watchRunningStacks() > 0);
  const hearsInfrared = lex(job.program.source).tokens.some(({ key }) => key === 'ir');
  return (
    <CricketContext.Provider value={liveCricket}>
      <div class="example-mat">
        <div class="example-devices">
          {PORTS.map((port) => {
            const kind = liveCricket.ports.value[port];
            if (!kind) return null;
            const { Live } = DEVICE_VIEWS[kind];
            return (
              <fieldset
                key={port}
                class="device"
                aria-label={t('tools.help.example', { program: t(`part.${kind}.short`) })}
              >
                <Live port={port} costume="plain" />
              </fieldset>
            );
          })}
          {liveCricket.body.value === 'microbit' && <Slot name="cricketFigure" />}
          {hearsInfrared && <Remote />}
        </div>
        <News example={example} />
        <button
          type="button"
          class="mat-button"
          aria-label={t('tools.help.stop')}
          title={t('tools.help.stop')}
          aria-disabled={!isRunning.value}
          onClick={() => example.stop()}
        >
          <Square size={16} fill="currentColor" aria-hidden />
        </button>
      </div>
    </CricketContext.Provider>
  );
}
