import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { MicrobitArt } from '../../../parts/shared/MicrobitArt.tsx';
import { Stroke, Words } from '../../../parts/shared/wiring/pens.tsx';
import { useStudio } from '../../../studio/context.ts';
import { Button } from '../../../ui/buttons.tsx';
import { HexNews, saveFirmware, saveProgram, saveSelfTest } from './hex-files.ts';

const GREY = '#55605a';
const GREEN = '#16803c';

function HexFile({ x, y }: { x: number; y: number }): JSX.Element {
  return (
    <g transform={`translate(${x} ${y})`}>
      <path d="M0 0h34l16 16v48H0z" fill="#ffe9a3" stroke="#8a6a00" stroke-width="2.5" />
      <Stroke d="M34 0v16h16" color="#8a6a00" width={2.5} />
      <Words x={25} y={42}>
        .hex
      </Words>
    </g>
  );
}

function PlugIn(): JSX.Element {
  return (
    <>
      <rect x="14" y="38" width="76" height="52" rx="6" fill="#cfe6ee" stroke={GREY} stroke-width="4" />
      <Stroke d="M6 97h92" color={GREY} width={8} />
      <Stroke d="M98 96c22 0-6-78 34-80q22 0 22 28" color={GREEN} width={5} />
      <g transform="translate(114 48) scale(0.4)">
        <MicrobitArt />
      </g>
    </>
  );
}

function Save(): JSX.Element {
  return (
    <>
      <HexFile x={75} y={8} />
      <Stroke d="M100 78v24M89 92l11 11 11-11M66 100v16h68v-16" color={GREEN} width={5} />
    </>
  );
}

function Drag(): JSX.Element {
  return (
    <>
      <HexFile x={8} y={44} />
      <Stroke d="M36 34Q84-4 136 44M120 43l17 2-1-17" color={GREEN} width={5} />
      <rect x="92" y="56" width="100" height="52" rx="8" fill="#dfe6ea" stroke={GREY} stroke-width="3" />
      <Words x={142} y={76} size={16}>
        MICROBIT
      </Words>
      <Stroke d="M104 96h52" color={GREY} />
      <circle cx="178" cy="96" r="5" fill="#e0a400" />
    </>
  );
}

const PICTURES = { plugIn: PlugIn, save: Save, drag: Drag };

/** How a file gets onto a micro:bit. With Web Serial that is needed once, and without it for every change. */
export function CopyingGuide(): JSX.Element {
  const studio = useStudio();
  const isOnce = 'serial' in navigator;
  const program = (
    <Button
      look={isOnce ? '' : 'primary'}
      label={t('board.microbit.saveProgram')}
      onClick={() => void saveProgram(studio)}
    />
  );
  return (
    <div class="board-prose copying-guide">
      <h3>{t(isOnce ? 'board.microbit.once' : 'board.microbit.eachTime')}</h3>
      <ol>
        {(['plugIn', 'save', 'drag'] as const).map((step) => {
          const Picture = PICTURES[step];
          return (
            <li key={step}>
              <svg
                viewBox="0 0 200 124"
                aria-hidden="true"
                stroke-linecap="round"
                stroke-linejoin="round"
                font-weight="800"
              >
                <Picture />
              </svg>
              {t(`board.microbit.steps.${step}`)}
              {step === 'save' &&
                (isOnce ? (
                  <Button
                    label={t('board.microbit.saveFirmware')}
                    look="primary"
                    onClick={() => void saveFirmware(studio)}
                  />
                ) : (
                  program
                ))}
            </li>
          );
        })}
      </ol>
      <p role="status">{studio.get(HexNews).text.value}</p>
      <p class="aside">{t('board.microbit.price')}</p>
      <div class="project-actions">
        {isOnce && program}
        <Button label={t('board.microbit.saveSelfTest')} onClick={() => void saveSelfTest(studio)} />
      </div>
    </div>
  );
}
