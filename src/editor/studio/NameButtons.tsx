import './name-buttons.css';
import { UserRound } from 'lucide-preact';
import type { JSX } from 'preact';
import { type Child, NO_NAME } from '../../project/child.ts';
import { t } from '../i18n/translate.ts';

const SKINS = ['#8fd14f', '#ffd43b', '#ff9f5a', '#ff9ec4', '#b9a2ff', '#6fc7ff', '#5fdcc0'];
const FEELERS = [
  'M19 17Q18 7 10 6M29 17Q30 7 38 6',
  'M19 17V5M29 17V5',
  'M19 17l-5-5 4-3-4-5M29 17l5-5-4-3 4-5',
  'M19 17C20 3 7 2 9 10M29 17C28 3 41 2 39 10',
  'M19 17Q12 8 20 4M29 17Q36 8 28 4',
];
const MOUTHS = ['M17 35q7 7 14 0', 'M18 35h12q-1 6-6 6t-6-6z', 'M20 38q6 2 10-3'];

/** A little cricket that is always hers, for a child who finds a picture sooner than a word. */
export function Face({ child, size }: { child: Child | undefined; size: number }): JSX.Element {
  if (!child) return <UserRound class="face" size={size} strokeWidth={1.5} aria-hidden />;
  const number = [...child.id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1_000_003, 0);
  const pick = (all: readonly string[]): string | undefined => all[number % all.length];
  return (
    <svg class="face" width={size} height={size} viewBox="0 0 48 48" aria-hidden="true">
      <g fill="none" stroke="var(--black)" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">
        <path d={pick(FEELERS)} stroke="currentColor" />
        <ellipse cx="24" cy="31" rx="19" ry="15.5" fill={pick(SKINS)} />
        <path d={pick(MOUTHS)} />
        <path d="M17 27v1.5M31 27v1.5" stroke-width="4.5" />
      </g>
    </svg>
  );
}

interface Props {
  readonly names: readonly Child[];
  onChoose(child: string, name: string): void;
}

export function NameButtons({ names, onChoose }: Props): JSX.Element {
  return (
    <ul class="name-buttons" data-is-few={names.length <= 12}>
      {[...names, undefined].map((child) => {
        const { id, name } = child ?? { id: NO_NAME, name: t('names.noName') };
        return (
          <li key={id}>
            <button type="button" class={child ? '' : 'no-name'} onClick={() => onChoose(id, name)}>
              <Face child={child} size={48} />
              <bdi>{name}</bdi>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
