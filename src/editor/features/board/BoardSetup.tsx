import './board.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { MICROBIT } from '../../../board/microbit/profile.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { limitsOf } from './board-at-table.ts';
import { ConnectionCard } from './ConnectionCard.tsx';
import { BoardConnection } from './connection.ts';
import { CopyingGuide } from './microbit/CopyingGuide.tsx';
import { Reconnection } from './reconnect.ts';
import { differences, microbitDifferences } from './remarks.ts';
import { extraParts, partsIn } from './wiring/circuits.ts';
import { WiringGuide } from './wiring/WiringGuide.tsx';

const UNO_PAGES = ['ports', 'extras', 'differences'] as const;
const MICROBIT_PAGES = ['copying', 'ports', 'differences'] as const;
type PageName = (typeof UNO_PAGES | typeof MICROBIT_PAGES)[number];

function Page({ name }: { name: PageName }): JSX.Element {
  const studio = useStudio();
  const state = studio.get(BoardConnection).state.value;
  const placement = state.name === 'connected' ? state.placement : undefined;
  const link = placement?.board.link;
  const hardware = studio.get(BoardConnection).profile.value;
  const isMicrobit = hardware === MICROBIT;
  const ports = (placement?.liveCricket ?? studio.runtime.facing).value.ports.value;
  const parts = partsIn(ports, hardware);
  const devices = [...new Set(Object.values(ports))]
    .flatMap((kind) => (kind && !hardware.parts.includes(kind) ? t(`part.${kind}.name`) : []))
    .join(', ');
  const unusable = devices && t('board.unusableParts', { devices });
  if (name === 'copying') return <CopyingGuide />;
  if (name === 'extras')
    return <WiringGuide parts={extraParts(hardware)} side="right" intro={t('board.aboutExtras')} />;
  if (name === 'ports' && parts.length > 0)
    return (
      <WiringGuide
        parts={parts}
        side={isMicrobit ? 'rings' : 'left'}
        intro={`${t(isMicrobit ? 'board.microbit.beforeWiring' : 'board.beforeWiring')} ${unusable}`.trim()}
      />
    );
  if (name === 'ports')
    return (
      <p class="board-prose">{unusable || t(isMicrobit ? 'board.microbit.noWires' : 'board.emptyTable')}</p>
    );
  return (
    <ul class="board-prose">
      {(isMicrobit ? microbitDifferences() : differences(limitsOf(link))).map((difference) => (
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
  const pages: readonly [PageName, ...PageName[]] =
    connection.profile.value === MICROBIT ? MICROBIT_PAGES : UNO_PAGES;
  const picked = useSignal<PageName | undefined>(undefined);
  const page =
    pages.find((name) => name === picked.value) ??
    (connection.state.value.name === 'connected' ? 'ports' : pages[0]);
  useLayoutEffect(() => () => connection.releaseIdlePort(), []);
  useLayoutEffect(() => {
    if (wantsLastPort.peek() && 'serial' in navigator) void connection.connectToLastPort();
    wantsLastPort.value = false;
  }, [wantsLastPort.value]);

  return (
    <div class="board-desk">
      <ConnectionCard />
      <fieldset class="board-pages" aria-label={t('board.tabs.label')}>
        {pages.map((name) => (
          <button key={name} type="button" aria-pressed={page === name} onClick={() => (picked.value = name)}>
            {t(`board.tabs.${name}`)}
          </button>
        ))}
      </fieldset>
      <Page key={page + connection.profile.value.id} name={page} />
    </div>
  );
}
