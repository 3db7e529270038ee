// What the first screen needs of the file format. `file-format.ts` adds inventions, data and backups to the reading.

import * as v from 'valibot';
import type { Invention } from '../invention/invention.ts';
import { BODIES } from '../language/body.ts';
import { DEVICE_KINDS, type Port } from '../language/kit.ts';
import { runText } from './data.ts';
import { formatVersionOf } from './format-version.ts';
import type { CricketSetup, Project } from './project.ts';
import type { Refusal } from './refusal.ts';
import { SoundsSchema, usedSounds } from './sounds.ts';

/** Raise it with any change that an older Katydid would misread, and add a migration and a frozen sample. */
export const FORMAT_VERSION = 2;
const FARTHEST = 1e9;

function eachPort<Entry extends v.GenericSchema>(
  entry: Entry,
): v.ObjectSchema<Record<Port, Entry>, undefined> {
  return v.object({ a: entry, b: entry, c: entry, d: entry });
}

const Coordinate = v.pipe(v.number(), v.minValue(-FARTHEST), v.maxValue(FARTHEST));
const StackNumber = v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)));

const CricketSchema = v.object({
  name: v.string(),
  // A line to an entry, so that a person can read it. A CR stays at the end of its line.
  source: v.pipe(
    v.array(v.string()),
    v.transform((lines) => lines.join('\n')),
  ),
  positions: v.optional(v.array(v.nullable(v.object({ x: Coordinate, y: Coordinate }))), []),
  body: v.optional(v.picklist(BODIES)),
  ports: v.optional(eachPort(v.nullish(v.picklist(DEVICE_KINDS), null)), {}),
  dressing: v.optional(eachPort(v.optional(v.string())), {}),
  prefersBeeper: v.optional(v.boolean(), false),
  wands: v.optional(
    v.object({ first: StackNumber, second: StackNumber, ranTogether: v.optional(v.boolean()) }),
    {},
  ),
});

export const AboutSchema = v.object({
  maker: v.optional(v.string(), ''),
  instructions: v.optional(v.string(), ''),
});

const ProjectSchema = v.object({
  name: v.string(),
  about: v.optional(AboutSchema),
  handIn: v.optional(v.object({ by: v.string(), task: v.string(), project: v.optional(v.string()) })),
  crickets: v.tupleWithRest([CricketSchema], CricketSchema),
  sounds: v.optional(SoundsSchema),
  invention: v.nullish(v.unknown()),
  data: v.optional(v.unknown()),
});
const Heading = v.object({
  format: v.picklist(['katydid', 'katydid-backup']),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

export interface BackedUp {
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly isBinned: boolean;
  /** The text of a project file. A damaged project is carried along as it is. */
  readonly text: string;
}

/** A project whose invention and data, if it has any, have not been looked at. */
export type Unchecked = Omit<Project, 'invention' | 'data'> & {
  readonly invention?: unknown;
  readonly data?: unknown;
};

function cricketAsJson(setup: CricketSetup): unknown {
  const { ports, dressing, wands } = setup;
  return {
    name: setup.name,
    source: setup.source.split('\n'),
    positions: setup.positions,
    body: setup.body === 'cricket' ? undefined : setup.body,
    ports: { a: ports.a, b: ports.b, c: ports.c, d: ports.d },
    dressing: { a: dressing.a, b: dressing.b, c: dressing.c, d: dressing.d },
    prefersBeeper: setup.prefersBeeper,
    wands: { first: wands.first, second: wands.second, ranTogether: wands.ranTogether },
  };
}

/** A field's place in its object, if it is not to stand among the others in the order of the alphabet. */
const FIRST_FIELDS = ['view', 'name', 'type', 'port', 'between', 'x', 'y', 'pieces'];

function inFixedOrder(_key: string, value: unknown): unknown {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
  const rank = (key: string): number => FIRST_FIELDS.indexOf(key) + 1 || FIRST_FIELDS.length + 1;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1)));
}

/** A line to each piece, joint and part. An outline would otherwise take four lines a point. */
function inventionText(invention: Invention): string {
  const line = (value: unknown): string => JSON.stringify(value, inFixedOrder);
  const fields = Object.entries(inFixedOrder('', invention) as object).flatMap(
    ([key, value]: [string, unknown]) => {
      if (value === undefined) return [];
      const isList = Array.isArray(value) && typeof value[0] === 'object';
      return `    "${key}": ${isList ? `[\n      ${value.map(line).join(',\n      ')}\n    ]` : line(value)}`;
    },
  );
  return `,\n  "invention": {\n${fields.join(',\n')}\n  }`;
}

/** Equal projects give equal text, which is how storage tells that nothing has changed. */
export function writeProject(project: Project): string {
  const { name, about, handIn, crickets, invention, data } = project;
  const json = {
    format: 'katydid',
    version: formatVersionOf(project),
    name,
    about: about && { maker: about.maker, instructions: about.instructions },
    handIn: handIn && { by: handIn.by, task: handIn.task, project: handIn.project },
    crickets: crickets.map(cricketAsJson),
    sounds: usedSounds(project),
  };
  const text = JSON.stringify(json, null, 2).replace(/\{\n *("x": \S+,)\n *("y": \S+)\n *\}/g, '{ $1 $2 }');
  const runs = data?.length ? `,\n  "data": [\n    ${data.map(runText).join(',\n    ')}\n  ]` : '';
  return `${text.slice(0, -2)}${invention ? inventionText(invention) : ''}${runs}\n}\n`;
}

/** On one line, for a link or a playable page. Those go to strangers, so its data and the name it was handed in under stay out. */
export function writeForOthers(project: Project): string {
  return JSON.stringify(JSON.parse(writeProject({ ...project, handIn: undefined, data: undefined })));
}

/** Reads the text of a `.katydid` file as far as its heading. */
export function readHeading(text: string): { readonly isBackup: boolean; readonly json: unknown } | Refusal {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return whyNotJson(text);
  }
  const heading = v.safeParse(Heading, json);
  if (!heading.success) return { cause: 'not-katydid' };
  const { format, version } = heading.output;
  return version > FORMAT_VERSION ? { cause: 'newer', version } : { isBackup: format !== 'katydid', json };
}

export function uncheckedIn(json: unknown): Unchecked | Refusal {
  const result = v.safeParse(ProjectSchema, json, { abortEarly: true });
  return result.success ? result.output : damagedAt(result.issues[0]);
}

export function readUnchecked(text: string): Unchecked | Refusal {
  const file = readHeading(text);
  if ('cause' in file) return file;
  return file.isBackup ? { cause: 'not-katydid' } : uncheckedIn(file.json);
}

export function damagedAt(issue: v.BaseIssue<unknown>): Refusal {
  return { cause: 'damaged', where: v.getDotPath(issue) ?? undefined };
}

function whyNotJson(text: string): Refusal {
  if (text.trim() === '') return { cause: 'empty' };
  const start = text.slice(0, 200).replace(/\s/g, '');
  const opening = '{"format":"katydid';
  if (!start.startsWith(opening) && !opening.startsWith(start)) return { cause: 'not-katydid' };
  // Only the last brace stands at the margin.
  const isWhole = /[\r\n]\}\s*$/.test(text);
  return isWhole ? { cause: 'damaged' } : { cause: 'cut-off' };
}
