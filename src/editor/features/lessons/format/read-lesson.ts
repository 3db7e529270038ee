import { BODIES } from '../../../../language/body.ts';
import { DEVICE_KINDS, type DeviceKind, EMPTY_PORTS, PORTS, type Ports } from '../../../../language/kit.ts';
import { nearest } from '../../../../language/nearest.ts';
import { keyOf } from '../../../../language/spelling.ts';
import { formatVersionOf } from '../../../../project/format-version.ts';
import { blankCricket, type CricketSetup, MOST_CRICKETS } from '../../../../project/project.ts';
import { isMatStimulus } from '../../../../scenario/invention-lines.ts';
import { readScript, scriptLinesIn } from '../../../../scenario/script.ts';
import { DEVICE_VIEWS } from '../../../parts/index.ts';
import { runningAll } from './answers.ts';
import { byTheLetter } from './by-the-letter.ts';
import { allOf, type Entry, needVersion2, oneOf, readEntries, wordsOf } from './entries.ts';
import { inventionOf, soundsOf } from './inventions.ts';
import { BadLesson, type Challenge, type Lesson, type Step } from './lesson.ts';
import { readPlaces } from './places.ts';
import { programOf, refuseErrors, testOf } from './programs.ts';
import { BLOCK_NAMES, knownAmong, trimOf } from './trim.ts';
import { tryChallenge } from './try-challenge.ts';

/** These keep a step inside its card, and a lesson on one page. */
export const MOST_STEPS = 12;
export const LONGEST_WORDS = 300;
export const LONGEST_NAME = 60;
export const MOST_TESTS = 12;

/** What a lesson begins with. */
type Opening = Pick<Lesson, 'start' | 'invention'>;

function checkVersion(entry: Entry, cricket: CricketSetup): CricketSetup {
  if (formatVersionOf({ name: '', crickets: [cricket] }) > 1) needVersion2(entry);
  return cricket;
}

function costumesOf(kind: DeviceKind | null): readonly string[] {
  return (kind && DEVICE_VIEWS[kind].costumes?.filter((each) => each !== 'plain')) ?? [];
}

function portsOf(entry: Entry): Ports {
  const text = `;; ports ${wordsOf(entry, LONGEST_WORDS)}`;
  const { script, findings } = readScript(scriptLinesIn({ name: 'ports', text }));
  refuseErrors(entry, text, findings);
  return script.ports ?? EMPTY_PORTS;
}

function dressingOf(entry: Entry, ports: Ports): CricketSetup['dressing'] {
  const costumes = wordsOf(entry, LONGEST_WORDS).match(/[^\s,]+/g) ?? [];
  const known = DEVICE_KINDS.flatMap(costumesOf);
  const worn = costumes.flatMap((culprit) => {
    const costume = keyOf(culprit);
    if (known.includes(costume))
      return PORTS.filter((port) => costumesOf(ports[port]).includes(costume)).map((port) => [port, costume]);
    const meant = nearest(costume, known);
    throw new BadLesson(entry.line, { code: 'unknown', label: 'dress', culprit, nearest: meant });
  });
  return Object.fromEntries(worn);
}

function startOf(root: Entry, cricketName: string): Lesson['start'] {
  const names = new Set<string>();
  const [first = blankCricket(cricketName), ...others] = allOf(root, 'cricket', MOST_CRICKETS).map(
    (entry) => {
      const name = entry.rows.length > 0 ? wordsOf(entry, LONGEST_NAME) : cricketName;
      if (names.has(keyOf(name)))
        throw new BadLesson(entry.line, { code: 'twice', label: `cricket: ${name}` });
      names.add(keyOf(name));
      const [table, dress, program] = [oneOf(entry, 'ports'), oneOf(entry, 'dress'), oneOf(entry, 'program')];
      const ports = table ? portsOf(table) : EMPTY_PORTS;
      const dressing = dress ? dressingOf(dress, ports) : {};
      const source = program ? `${programOf(program)}\n` : '';
      const made = oneOf(entry, 'body');
      const body = made && { body: knownAmong(BODIES, made, wordsOf(made, LONGEST_NAME)) };
      return checkVersion(entry, { ...blankCricket(name), ...body, ports, dressing, source });
    },
  );
  return [first, ...others];
}

function challengeOf(entry: Entry, { start, invention }: Opening, triesAnswer: boolean): Challenge {
  const answerBuilt = oneOf(entry, 'built');
  const built = answerBuilt && inventionOf(answerBuilt, start, invention);
  const tests = allOf(entry, 'test', MOST_TESTS);
  if (tests.length === 0) throw new BadLesson(entry.line, { code: 'missing', label: 'test' });
  const trials = tests.map((test) => {
    const hint = oneOf(test, 'hint');
    const trial = { ...testOf(test, start), hint: hint && wordsOf(hint, LONGEST_WORDS) };
    const { checks = [], inputs = [] } = trial.scenario.script;
    const needsMat =
      trial.deeds.length > 0 ||
      checks.some(({ pair }) => pair) ||
      inputs.some(({ stimulus }) => isMatStimulus(stimulus));
    if (needsMat) needVersion2(test);
    if (needsMat && !built && !invention) throw new BadLesson(test.line, { code: 'nothing-to-watch' });
    return trial;
  });
  const written = allOf(entry, 'answer', MOST_CRICKETS);
  // A marble run needs no program.
  const answers = built && written.length === 0 ? start.map(() => '') : written.map(programOf);
  if (answers.length !== start.length)
    throw new BadLesson(entry.line, { code: 'answers', crickets: start.length });

  const solved = {
    crickets: start.map((cricket, index) =>
      checkVersion(written[index] ?? entry, runningAll(cricket, answers[index] ?? '')),
    ),
    invention: built,
  };
  const challenge = { trials, answers, ...(built ? { built } : invention && { floor: invention }) };
  const miss = triesAnswer ? tryChallenge(challenge, solved) : undefined;
  if (!miss) return challenge;
  const { line } = tests[miss.trial] ?? entry;
  const mistake = { code: 'answer-fails', failure: miss.failure, shortfall: miss.shortfall } as const;
  if (tryChallenge(challenge, solved, byTheLetter)) throw new BadLesson(line, mistake);
  return { ...challenge, doubt: { line, mistake } };
}

function stepOf(entry: Entry, opening: Opening, triesAnswer: boolean): Step {
  const { start, invention } = opening;
  const [blocks, picture, point] = [oneOf(entry, 'blocks'), oneOf(entry, 'picture'), oneOf(entry, 'point')];
  const crickets = start.map(({ name }) => name);
  return {
    words: wordsOf(entry, LONGEST_WORDS),
    blocks: blocks ? programOf(blocks) : '',
    picture: picture && inventionOf(picture, start, invention),
    places: point ? readPlaces(point, crickets, invention) : [],
    challenge: entry.label === 'challenge' ? challengeOf(entry, opening, triesAnswer) : undefined,
  };
}

export interface ReadOptions {
  /** For a Cricket that the lesson does not name. */
  readonly cricketName: string;
  /** Runs each challenge's answer through its tests, so that no child is set one that cannot be met. */
  readonly triesAnswers?: boolean;
}

/** The lesson in a file's text, or its first mistake. */
export function readLesson(
  text: string,
  { cricketName, triesAnswers = false }: ReadOptions,
): Lesson | BadLesson {
  try {
    const root = readEntries(text);
    const [title, about] = [oneOf(root, 'title'), oneOf(root, 'about')];
    if (!title) throw new BadLesson(root.line, { code: 'missing', label: 'title' });
    const top = { title: wordsOf(title, LONGEST_NAME), about: about ? wordsOf(about, LONGEST_WORDS) : '' };
    const start = startOf(root, cricketName);
    const mat = oneOf(root, 'invention');
    const opening = { start, invention: mat && inventionOf(mat, start) };
    const entries = root.children.filter(({ label }) => label === 'step' || label === 'challenge');
    const extra = entries[MOST_STEPS];
    if (extra) throw new BadLesson(extra.line, { code: 'too-many', label: 'step', most: MOST_STEPS });
    const [first, ...others] = entries.map((entry) => stepOf(entry, opening, triesAnswers));
    if (!first) throw new BadLesson(title.line, { code: 'missing', label: 'step' });
    const [sounds, palette, tray] = [oneOf(root, 'sounds'), oneOf(root, 'palette'), oneOf(root, 'tray')];
    return {
      ...top,
      ...opening,
      sounds: sounds && soundsOf(sounds),
      palette: palette && trimOf(palette, BLOCK_NAMES),
      tray: tray && trimOf(tray, DEVICE_KINDS),
      steps: [first, ...others],
    };
  } catch (error) {
    if (error instanceof BadLesson) return error;
    throw error;
  }
}
