import * as v from 'valibot';
import { writePorts } from '../language/kit.ts';
import { explain } from '../language/messages.ts';
import { isError } from '../language/problems.ts';
import { formatProgram } from '../language/program/format.ts';
import { parseProgram } from '../language/program/program.ts';
import { english } from '../messages/english.ts';
import { listingsIn } from '../project/listings.ts';
import type { Listing } from '../scenario/fitting.ts';
import { nameUsedTwice, readOverrides, whyNotFollow } from '../scenario/overrides.ts';
import { prepare } from '../scenario/prepare.ts';
import type { Script } from '../scenario/script.ts';
import { inventionAmong, Simulation } from '../scenario/simulation.ts';
import { traceLine } from '../scenario/trace.ts';
import type * as Api from './api.d.ts';
import { argument, KatydidError } from './error.ts';
import { problemsOf } from './problems.ts';
import { innerProject, PortsSchema } from './projects.ts';

const OptionsSchema = v.strictObject({
  seconds: v.optional(v.pipe(v.number(), v.minValue(0))),
  seed: v.optional(v.number()),
  inputs: v.optional(v.array(v.string())),
  ports: v.optional(PortsSchema),
  second: v.optional(v.string()),
  follow: v.optional(v.array(v.string())),
  onEvent: v.optional(v.function()),
});
const OPTION_NAMES = { for: 'seconds', seed: 'seed', at: 'inputs', ports: 'ports', second: 'second' };

const isLikeProject = (value: unknown): boolean => 'crickets' in Object(value);

function listingsOf(program: string | Api.Project): Listing[] {
  if (typeof program === 'string') return [{ name: 'program', text: program, cricket: 'program' }];
  argument('program', v.custom(isLikeProject, "Give a program's text, or a project"), program);
  return listingsIn(innerProject(program), 'project');
}

function overridesOf(options: Api.SimulateOptions): Script {
  const { seconds, seed, inputs, ports, second } = argument('options', OptionsSchema, options);
  const { script, findings } = readOverrides(
    {
      for: seconds?.toFixed(3),
      seed: seed?.toString(),
      at: inputs,
      ports: ports && writePorts(ports),
      second,
    },
    (word) => OPTION_NAMES[word],
  );
  const [bad] = findings;
  if (bad)
    throw new KatydidError('bad-argument', `options.${bad.source.name}: ${explain(bad.problem, english)}`);
  return inputs ? { inputs: [], ...script } : script;
}

export const check: typeof Api.check = (program) => {
  const listings = listingsOf(program);
  const findings = listings.flatMap((listing) => prepare(listing).findings);
  return problemsOf(findings, listings);
};

export const format: typeof Api.format = (text) => {
  const source = { name: 'program', text: argument('source', v.string(), text), cricket: 'program' };
  const program = parseProgram(text);
  let errors = program.diagnostics.filter(isError);
  if (errors.length === 0) {
    const formatted = formatProgram(program);
    // Indentation and parentheses can take a program that was just inside a limit past it.
    const { limit } = parseProgram(formatted);
    if (!limit) return formatted;
    errors = [{ problem: limit.problem, span: { start: 0, end: 0 } }];
  }
  const findings = errors.map((error) => ({ ...error, source }));
  const problems = problemsOf(findings, [source]);
  const [first] = problems;
  throw new KatydidError('bad-program', `Line ${first?.line}: ${first?.message}`, problems);
};

export const simulate: typeof Api.simulate = (program, options = {}) => {
  const overrides = overridesOf(options);
  const listings = listingsOf(program);
  const twice = nameUsedTwice(listings);
  if (twice !== undefined) throw new KatydidError('bad-project', `Two Crickets are both called "${twice}".`);

  const prepared = listings.map((listing) => ({ ...prepare(listing, { overrides }), name: listing.cricket }));
  const findings = prepared.flatMap((each) => each.findings);
  const participants = prepared.flatMap(({ name, script, load }) => (load ? [{ name, script, load }] : []));
  const complaint = whyNotFollow(inventionAmong(prepared), options.follow ?? []);
  if (complaint) throw new KatydidError('bad-argument', `options.follow: ${complaint}`);
  const events: Api.TraceEvent[] = [];
  const { onEvent = (event) => events.push(event) } = options;
  let isStillRunning = false;
  if (!findings.some(isError)) {
    const simulation = new Simulation(
      participants,
      {
        event: (event) => onEvent({ ...event, time: event.time / 1000, text: traceLine(event) }),
        finding: (finding) => findings.push(finding),
      },
      options.follow,
    );
    // An input for a Cricket that is not there is found only as the room is set up.
    if (!findings.some(isError)) {
      simulation.runToEnd();
      isStillRunning = simulation.isStillRunning;
    }
  }
  return { events, problems: problemsOf(findings, listings), isStillRunning };
};
