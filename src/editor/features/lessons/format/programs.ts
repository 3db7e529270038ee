import { PORTS, writePorts } from '../../../../language/kit.ts';
import { nearest } from '../../../../language/nearest.ts';
import { type Diagnostic, isError } from '../../../../language/problems.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { Lines } from '../../../../language/span.ts';
import { keyOf } from '../../../../language/spelling.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { asItLooks, UNSEEN } from '../../../../scenario/look-alikes.ts';
import { readScenario } from '../../../../scenario/scenario.ts';
import type { Script } from '../../../../scenario/script.ts';
import { DEED_NAMES, type Deed, readDeed } from '../deeds/index.ts';
import { type Entry, linesOf, needVersion2 } from './entries.ts';
import { BadLesson, type Trial } from './lesson.ts';

export const LONGEST_PROGRAM = 4000;
export const TEST_WORDS = ['at', 'check', 'ports', 'seed', 'watch'];
/** In letters: all that a file of format 1 could hold. */
const WORDIEST_TEST = 256 * 1024;
/** In milliseconds. The child waits while a test runs. */
const LONGEST_TEST = 300_000;
/** A test goes on this long after its last check, so that what comes late can be called late. */
const AFTERMATH = 5000;

/** `text` has a line for each of the entry's rows, after `skipped` lines of our own. */
export function refuseErrors(entry: Entry, text: string, found: readonly Diagnostic[], skipped = 0): void {
  const error = found.find(isError);
  if (!error) return;
  const row = Math.max(0, new Lines(text).numberAt(error.span.start) - 1 - skipped);
  throw new BadLesson(entry.line + row, { code: 'program', problem: error.problem });
}

export function programOf(entry: Entry): string {
  const text = linesOf(entry);
  const { label, line } = entry;
  if (text.trim() === '') throw new BadLesson(line, { code: 'empty', label });
  if (text.length > LONGEST_PROGRAM)
    throw new BadLesson(line, { code: 'too-long', label, most: LONGEST_PROGRAM });
  refuseErrors(entry, text, parseProgram(text).diagnostics);
  return text.trim();
}

function deedOn(entry: Entry, row: number, text: string): Deed {
  needVersion2(entry, row);
  const key = keyOf(text).replace(/\s+/g, ' ');
  const deed = readDeed(key);
  if (deed) return deed;
  const [, seconds = 30, words = ''] =
    /^watch ?([1-9]\d*)?\S* ?(.*)/.exec(key.replace(/^watch (?!\d)/, 'watch 30 ')) ?? [];
  const meant = nearest(words, DEED_NAMES) ?? DEED_NAMES.find((name) => name.endsWith(words));
  const mistake = {
    code: 'unknown',
    label: 'test',
    culprit: text,
    nearest: meant && `watch ${seconds} ${meant}`,
  } as const;
  throw new BadLesson(entry.line + row, mistake);
}

/** A test is a scenario whose lines need no `;;`, with any deeds to watch for. It starts from the lesson's own table. */
export function testOf(entry: Entry, start: readonly CricketSetup[]): Omit<Trial, 'hint'> {
  if (entry.rows.join('').length > WORDIEST_TEST)
    throw new BadLesson(entry.line, { code: 'too-long', label: 'test', most: WORDIEST_TEST });
  const deeds: Deed[] = [];
  const tables = start.flatMap(({ name, ports }) => {
    const plugged = writePorts(ports);
    if (start.length > 1) return `;; ports ${name}: ${plugged}`;
    return PORTS.some((port) => ports[port]) ? `;; ports ${plugged}` : [];
  });
  if (start.every(({ body }) => body === 'microbit')) tables.push(';; body microbit');
  const rows = entry.rows.map((row, index) => {
    const bare = asItLooks(row)
      .replaceAll(UNSEEN, '')
      .replace(/^\s*(?:;;)?\s*/, '');
    const [culprit = ''] = bare.split(/\s/);
    if (bare === '' || bare.startsWith(';')) return '';
    if (keyOf(culprit) === 'watch') {
      deeds.push(deedOn(entry, index, bare));
      return '';
    }
    if (TEST_WORDS.includes(keyOf(culprit))) return `;; ${bare}`;
    const meant = nearest(keyOf(culprit), TEST_WORDS);
    throw new BadLesson(entry.line + index, { code: 'unknown', label: 'test', culprit, nearest: meant });
  });
  const text = [...tables, ...rows].join('\n');
  const { scenario = { script: {}, crickets: new Map() }, findings } = readScenario({ name: 'test', text });
  refuseErrors(entry, text, findings, tables.length);

  const { checks = [] }: Script = scenario.script;
  if (checks.length + deeds.length === 0) throw new BadLesson(entry.line, { code: 'no-check' });
  const end = Math.max(
    ...checks.map((check) => (check.kind === 'state' ? check.time : check.to)),
    ...deeds.map(({ duration }) => duration),
  );
  if (end > LONGEST_TEST)
    throw new BadLesson(entry.line, { code: 'long-test', seconds: LONGEST_TEST / 1000 });
  return { scenario: { ...scenario, script: { ...scenario.script, duration: end + AFTERMATH } }, deeds };
}
