import { Check, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { TestRecorder } from '../../../studio/test-recorder/recorder.ts';
import { Button } from '../../../ui/buttons.tsx';
import { Words } from '../card/Words.tsx';
import type { Maker } from './maker.ts';
import { Pointing, placesIn } from './Ring.tsx';

/** What to do now in the editor itself. On a narrow screen the panel makes way for it. */
export function TaskBar({ maker }: { maker: Maker }): JSX.Element | null {
  const running = maker.studio.get(TestRecorder).underWay.value;
  if (running)
    return (
      <div class="maker-bar">
        <p role="status">{t('marking.recording')}</p>
        <Button
          icon={Square}
          iconSize={18}
          look="primary"
          label={t('marking.finish')}
          onClick={() => running.finish('finished')}
        />
      </div>
    );
  if (!maker.isPointing.value) return null;
  const places = placesIn(maker);
  return (
    <div class="maker-bar">
      <p role="status">
        <Words
          text={
            maker.trouble.value ??
            (places.length > 0 ? `${t('maker.ring')}: ${places.join(', ')}` : t('maker.pointHelp'))
          }
        />
      </p>
      <Button
        icon={Check}
        iconSize={18}
        look="primary"
        label={t('maker.donePointing')}
        onClick={() => (maker.isPointing.value = false)}
      />
      <Pointing maker={maker} />
    </div>
  );
}
