import { explain } from '../language/messages.ts';
import { unitsIn } from '../language/program/units.ts';
import { english } from '../messages/english.ts';
import type { Sounds } from '../parts/soundbox/recorded.ts';
import type { CsvStyle } from '../scenario/csv.ts';
import { CollectedData } from '../scenario/data-table.ts';
import type { Listing } from '../scenario/fitting.ts';
import { nameUsedTwice, readOverrides, whyNotFollow } from '../scenario/overrides.ts';
import { prepare } from '../scenario/prepare.ts';
import type { Finding, Script } from '../scenario/script.ts';
import { inventionAmong, type Participant, Simulation } from '../scenario/simulation.ts';
import { jsonLine, traceLine } from '../scenario/trace.ts';
import { CallError, Exit } from './exit.ts';
import { readListings } from './files.ts';
import { FindingPrinter } from './findings.ts';
import { printable, say, TraceWriter } from './output.ts';
import { checkOutputPath, reserveFile } from './output-file.ts';
import { Recording } from './recording.ts';

export interface RunOptions {
  readonly eval?: string;
  readonly json?: boolean;
  readonly wav?: string;
  readonly csv?: string;
  readonly csvStyle?: CsvStyle;
  readonly ports?: string;
  readonly second?: string;
  readonly for?: string;
  readonly seed?: string;
  readonly at?: readonly string[];
  readonly follow?: readonly string[];
}

export async function run(files: readonly string[], options: RunOptions): Promise<Exit> {
  const { wav, csv } = options;
  if (wav !== undefined) checkOutputPath('--wav', wav, 'song.wav', files);
  if (csv !== undefined) checkOutputPath('--csv', csv, 'data.csv', files.concat(wav ?? []));
  const overrides = scriptOfFlags(options);
  const printer = new FindingPrinter();
  const participants: Participant[] = [];
  const sounds: Sounds = {};
  for (const source of await sourcesOf(files, options.eval)) {
    Object.assign(sounds, source.sounds);
    const { script, findings, load } = prepare(source, { overrides });
    printer.printAll(findings);
    if (load) participants.push({ name: source.cricket, script, load });
  }
  if (!printer.hasSeenError) {
    checkInvention(participants, options);
    await streamTrace(participants, sounds, printer, options);
  }
  printer.finish();
  return printer.hasSeenError ? Exit.failed : Exit.fine;
}

function checkInvention(participants: readonly Participant[], { follow = [] }: RunOptions): void {
  const invention = inventionAmong(participants);
  if (participants.some(({ script }) => script.invention && script.invention !== invention))
    throw new CallError('two of these files have an invention, and a room can hold only one.');
  const complaint = whyNotFollow(invention, follow);
  if (complaint) throw new CallError(`--follow: ${printable(complaint)}`);
}

function scriptOfFlags(options: RunOptions): Script {
  const { script, findings } = readOverrides(options, (word) => `--${word}`);
  if (findings[0])
    throw new CallError(`${findings[0].source.name}: ${explain(findings[0].problem, english)}`);
  return script;
}

async function sourcesOf(files: readonly string[], code: string | undefined): Promise<Listing[]> {
  const sources = code === undefined ? [] : [{ name: '<code>', text: code, cricket: '<code>' }];
  for (const file of files) sources.push(...(await readListings(file)));
  if (sources.length === 0)
    throw new CallError('run needs a file, - for standard input, or -e with some code.');
  const twice = nameUsedTwice(sources);
  if (twice !== undefined)
    throw new CallError(`two Crickets would both be called "${twice}". Rename one of the files.`);
  return sources;
}

/** A column has a unit only if every program that collects into it agrees. */
function unitOf(column: string, participants: readonly Participant[]): string | undefined {
  const units = participants.flatMap(({ load }) => {
    const parts = [...load.sourceOf.keys()];
    const own =
      parts[0] &&
      unitsIn(
        parts.flatMap(({ items }) => items),
        parts[0].vocabulary,
      );
    return own?.has(column) ? [own.get(column)] : [];
  });
  return new Set(units).size === 1 ? units[0] : undefined;
}

async function streamTrace(
  participants: readonly Participant[],
  sounds: Sounds,
  printer: FindingPrinter,
  { json, wav, csv, csvStyle, follow }: RunOptions,
): Promise<void> {
  const writer = new TraceWriter();
  const format = json ? jsonLine : traceLine;
  const waiting: Finding[] = [];
  const data = new CollectedData(participants.map(({ name }) => name));
  let recording: Recording | undefined;
  const simulation = new Simulation(
    participants,
    {
      event: (event) => {
        writer.add(format(event));
        data.see(event);
      },
      overhear: (event, cricket, track) => recording?.hear(event, cricket, track),
      finding: (finding) => waiting.push(finding),
    },
    follow,
  );
  // The trace so far goes out before a message, so that a terminal shows both in order.
  const flush = async (): Promise<void> => {
    await writer.flush();
    for (const finding of waiting.splice(0)) printer.print(finding);
  };

  await flush();
  if (printer.hasSeenError) return;
  const saveData = csv === undefined ? undefined : reserveFile(csv);
  if (wav !== undefined) recording = new Recording(wav, simulation, sounds);
  // The files are still wanted when the trace's reader has gone.
  while (!simulation.isOver && (recording || saveData || !writer.isClosed)) {
    simulation.stride();
    if (writer.isFull || waiting.length > 0) await flush();
  }
  await flush();
  recording?.finish();
  saveData?.(data.csv((column) => unitOf(column, participants), csvStyle));
  const usesDefault = participants.every(({ script }) => script.duration === undefined);
  if (usesDefault && simulation.isStillRunning && !writer.isClosed) {
    say(
      `katydid: stopped after ${simulation.duration / 1000} seconds, with the program still running. Use --for to run longer.`,
    );
  }
}
