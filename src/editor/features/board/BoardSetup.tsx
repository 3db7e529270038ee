import './board.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { UNO_HARDWARE } from '../../../board/uno/hardware.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { limitsOf } from './board-at-table.ts';
import { ConnectionCard } from './ConnectionCard.tsx';
import { BoardConnection } from './connection.ts';
import { Reconnection } from './reconnect.ts';
import { differences } from './remarks.ts';
import { extraParts, partsIn } from './wiring/circuits.ts';
import { WiringGuide } from './wiring/WiringGuide.tsx';

const PAGES = ['ports', 'extras', 'differences'] as const;

function Page({ name }: { name: (typeof PAGES)[number] }): JSX.Element {
  const studio = useStudio();
  const state = studio.get(BoardConnection).state.value;
  const placement = state.name === 'connected' ? state.placement : undefined;
  const link = placement?.board.link;
  const hardware = link?.board?.profile ?? UNO_HARDWARE;
  const ports = (placement?.liveCricket ?? studio.runtime.facing).value.ports.value;
  const parts = partsIn(ports, hardware);
  const devices = [...new Set(Object.values(ports))]
    .flatMap((kind) => (kind && !hardware.parts.includes(kind) ? t(`part.${kind}.name`) : []))
    .join(', ');
  const unusable = devices && t('board.unusableParts', { devices });
  if (name === 'extras')
    return <WiringGuide parts={extraParts(hardware)} side="right" intro={t('board.aboutExtras')} />;
  if (name === 'ports' && parts.length > 0)
    return <WiringGuide parts={parts} side="left" intro={`${t('board.beforeWiring')} ${unusable}`.trim()} />;
  if (name === 'ports') return <p class="board-prose">{unusable || t('board.emptyTable')}</p>;
  return (
    <ul class="board-prose">
      {differences(limitsOf(link)).map((difference) => (
        <li key={difference}>
          <Sentence text={difference} />
        </li>
      ))}
    </ul>
  );
}

/** All that is in the Real board window. */
export function BoardSetup(): JSX.Element {
  const studio = useStudio();
  const connection = studio.get(BoardConnection);
  const { wantsLastPort } = studio.get(Reconnection);
  const page = useSignal<(typeof PAGES)[number]>('ports');
  useLayoutEffect(() => () => connection.releaseIdlePort(), []);
  useLayoutEffect(() => {
    if (wantsLastPort.peek() && 'serial' in navigator) void connection.connectToLastPort();
    wantsLastPort.value = false;
  }, [wantsLastPort.value]);

  return (
    <div class="board-desk">
      <ConnectionCard />
      <fieldset class="board-pages" aria-label={t('board.tabs.label')}>
        {PAGES.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={page.value === name}
            onClick={() => (page.value = name)}
          >
            {t(`board.tabs.${name}`)}
          </button>
        ))}
      </fieldset>
      <Page key={page.value} name={page.value} />
    </div>
  );
}
