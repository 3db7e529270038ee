import { EMPTY_PORTS } from '../../language/kit.ts';
import { blankCricket, type CricketSetup, type Project } from '../../project/project.ts';
import { t } from '../i18n/translate.ts';

const SOURCE = `chirp
forever [
  setlightcolor random 0 100
  motoronfor 10
  reverse
]
`;

/** What a first visit opens: one click gives sound, light and movement, and two ports are left free. */
export function starterProject(): Project {
  return {
    name: t('shell.starterName'),
    crickets: [
      {
        ...blankCricket(t('shell.cricketName', { number: 1 })),
        source: SOURCE,
        positions: [{ x: 48, y: 72 }],
        ports: { ...EMPTY_PORTS, a: 'light', b: 'motor' },
      },
    ],
  };
}

export function blankProject(name: string): Project {
  return { name, crickets: [blankCricket(t('shell.cricketName', { number: 1 }))] };
}

export function holdsOnlyStarterStack({ source }: CricketSetup): boolean {
  return source === SOURCE;
}

export function isUntriedStarter(setup: CricketSetup): boolean {
  const { wands } = setup;
  return holdsOnlyStarterStack(setup) && wands.first === undefined && wands.second === undefined;
}
