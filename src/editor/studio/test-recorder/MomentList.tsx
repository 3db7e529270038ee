import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeMoment } from '../../../scenario/moment-messages.ts';
import { checkLine } from '../../../scenario/recorded-run.ts';
import { t } from '../../i18n/translate.ts';
import { Button } from '../../ui/buttons.tsx';
import { useStudio } from '../context.ts';
import { PickedMoments, SLACKS } from './picked-moments.ts';
import { inSeconds } from './recorder.ts';

const PAGE = 100;

function ToleranceChoices(): JSX.Element {
  const { tolerance } = useStudio().get(PickedMoments);
  const now = tolerance.value;
  return (
    <div class="test-row">
      <label>
        {t('marking.slack')}
        <select
          value={now.slack}
          onChange={({ currentTarget }) => (tolerance.value = { ...now, slack: Number(currentTarget.value) })}
        >
          {SLACKS.map((slack) => (
            <option key={slack} value={slack}>
              {inSeconds(slack)}
            </option>
          ))}
        </select>
      </label>
      <label>
        <input
          type="checkbox"
          checked={now.isStrict}
          onChange={({ currentTarget }) => (tolerance.value = { ...now, isStrict: currentTarget.checked })}
        />
        {t('marking.strict')}
      </label>
    </div>
  );
}

export function MomentList(): JSX.Element {
  const picked = useStudio().get(PickedMoments);
  const [shown, setShown] = useState(PAGE);
  const inTime = picked.moments.value;
  // Goals come first, since a robot's motors fill pages before the run's end is reached.
  const all = [
    ...inTime.filter((each) => !('pattern' in each)),
    ...inTime.filter((each) => 'pattern' in each),
  ];
  return (
    <div class="moments">
      <div class="test-row">
        <h2 id="moments-heading">{t('marking.moments')}</h2>
        <Button label={t('marking.tickAll')} onClick={() => picked.tickOnly(all.map(({ id }) => id))} />
        <Button label={t('marking.tickNone')} onClick={() => picked.tickOnly([])} />
      </div>
      <ToleranceChoices />
      <ul aria-labelledby="moments-heading">
        {all.slice(0, shown).map((moment) => (
          <li key={moment.id}>
            <label>
              <input
                type="checkbox"
                checked={picked.ticked.value.has(moment.id)}
                onChange={({ currentTarget }) => picked.tick(moment.id, currentTarget.checked)}
              />
              <span class="moment-time">{inSeconds(moment.time, 1)}</span>
              <span>
                {describeMoment(moment, t)}
                <small>{checkLine(moment.check)}</small>
              </span>
            </label>
          </li>
        ))}
      </ul>
      {all.length > shown && (
        <Button
          label={t('marking.showMore', { left: all.length - shown })}
          onClick={() => setShown(shown + PAGE)}
        />
      )}
    </div>
  );
}
