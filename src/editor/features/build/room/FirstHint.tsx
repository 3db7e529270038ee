import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { ROBOT_TOOL } from '../floor/ready.tsx';
import { MAKE_TOOLS } from '../make/tools.ts';
import { useBuilder } from '../state/builder.ts';

function FirstRobot(): JSX.Element {
  const builder = useBuilder();
  const start = (): void => {
    builder.choose(ROBOT_TOOL);
    builder.focusMat();
  };
  return (
    <div class="build-first-hint true-colours">
      <span class="build-first-robot">
        <ROBOT_TOOL.Icon />
      </span>
      <p>{t('floor.first.words')}</p>
      <Button look="primary" label={t('floor.first.start')} onClick={start} />
    </div>
  );
}

/** On an empty mat: a fish that is half drawn, and the way to the pencil. */
export function FirstHint(): JSX.Element | null {
  const builder = useBuilder();
  const { view, pieces, parts, tape = [], backdrop } = builder.invention.value;
  if (builder.tool.value || pieces.length + parts.length + tape.length > 0) return null;
  if (view === 'top') return <FirstRobot />;
  if (backdrop) return null;
  const start = (): void => {
    builder.choose(MAKE_TOOLS[0]);
    builder.focusMat();
  };
  return (
    <div class="build-first-hint true-colours">
      <svg
        viewBox="0 0 220 130"
        width="220"
        fill="none"
        stroke-linecap="round"
        stroke-linejoin="round"
        aria-hidden="true"
      >
        <path
          d="M14 72Q66 10 140 62l38-30q-10 40 0 78l-38-30Q70 132 14 72"
          fill="#ffffff90"
          stroke="#5f8797"
          stroke-width="3"
          stroke-dasharray="1 9"
        />
        <path d="M140 80Q70 132 14 72Q66 10 140 62l25-20" stroke="#e8743b" stroke-width="5" />
        <circle cx="48" cy="66" r="5" fill="var(--ink)" />
        <g transform="translate(165 42) rotate(-42)" stroke="var(--ink)" stroke-width="2">
          <path d="M0 0l14-6v12z" fill="#f6dcb0" />
          <path d="M14-6h32v12H14z" fill="var(--wand)" />
          <path d="M46-6h7v12h-7z" fill="#f28b9b" />
        </g>
      </svg>
      <p>{t('build.first.words')}</p>
      <Button look="primary" label={t('build.first.start')} onClick={start} />
    </div>
  );
}
