import * as v from 'valibot';
import { BODIES } from '../language/body.ts';
import { DEVICE_KINDS, EMPTY_PORTS, PORTS } from '../language/kit.ts';
import { utf8Length } from '../language/limits.ts';
import { parseProgram } from '../language/program/program.ts';
import { english } from '../messages/english.ts';
import { originsOf } from '../project/carry-positions.ts';
import { decodeText } from '../project/decode-text.ts';
import * as files from '../project/file-format.ts';
import { blankCricket, type CricketSetup, type Project } from '../project/project.ts';
import { AboutSchema } from '../project/project-text.ts';
import { MAX_PROJECT_BYTES, type Refusal, tooBig } from '../project/refusal.ts';
import { explainRefusal } from '../project/refusal-messages.ts';
import { SoundsSchema } from '../project/sounds.ts';
import type * as Api from './api.d.ts';
import { argument, KatydidError } from './error.ts';

export const PortsSchema = v.record(v.picklist(PORTS), v.optional(v.picklist(DEVICE_KINDS)));
const CricketSchema = v.object({
  name: v.string(),
  source: v.string(),
  body: v.optional(v.picklist(BODIES)),
  ports: v.optional(PortsSchema),
  editorState: v.optional(v.string()),
});
const ProjectSchema = v.object({
  name: v.string(),
  about: v.optional(AboutSchema),
  crickets: v.tupleWithRest([CricketSchema], CricketSchema),
  invention: v.optional(v.unknown()),
  sounds: v.optional(SoundsSchema),
  data: v.optional(v.unknown()),
});
// Not `instanceof`, which fails for bytes from another realm, such as a frame's or a test runner's.
const isBytes = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Uint8Array]';
const FileSchema = v.union([v.string(), v.custom<Uint8Array>(isBytes)], 'Give text or a Uint8Array');

function refused(refusal: Refusal): KatydidError {
  // The editor's sentence offers a .logo program too, which is no project.
  const reason =
    refusal.cause === 'not-katydid' ? 'it is not a .katydid file' : explainRefusal(refusal, english);
  return new KatydidError('bad-project', `The project can't be read: ${reason}.`);
}

export const readProject: typeof Api.readProject = (given) => {
  const file = argument('file', FileSchema, given);
  if (file.length > MAX_PROJECT_BYTES) throw refused(tooBig(MAX_PROJECT_BYTES));
  const decoded = typeof file === 'string' ? { text: file.replace(/^\ufeff/, '') } : decodeText(file);
  if ('foreign' in decoded) throw refused({ cause: decoded.foreign });
  const contents = files.readContents(decoded.text);
  if ('cause' in contents) throw refused(contents);
  if ('backup' in contents)
    throw new KatydidError('bad-project', "This file holds all of someone's projects, not one.");
  const { project } = contents;
  return {
    name: project.name,
    ...(project.about && { about: { ...project.about } }),
    crickets: project.crickets.map((setup) => ({
      name: setup.name,
      source: setup.source,
      ...(setup.body && { body: setup.body }),
      ports: Object.fromEntries(Object.entries(setup.ports).filter(([, device]) => device)),
      // A file of its own, so that it is checked and migrated like any other when it comes back.
      editorState: files.writeProject({ name: project.name, crickets: [setup] }),
    })),
    ...(project.invention && { invention: { ...project.invention } }),
    ...(project.sounds && { sounds: { ...project.sounds } }),
    ...(project.data && { data: project.data.map((run) => ({ ...run })) }),
  };
};

export const writeProject: typeof Api.writeProject = (project) => {
  const text = files.writeProject(innerProject(project));
  if (utf8Length(text) > MAX_PROJECT_BYTES)
    throw new KatydidError(
      'bad-project',
      `The file would be refused, because ${explainRefusal(tooBig(MAX_PROJECT_BYTES), english)}.`,
    );
  return text;
};

export function innerProject(project: Api.Project): Project {
  const { name, about, crickets, invention, sounds, data } = argument('project', ProjectSchema, project);
  const [first, ...others] = crickets;
  const inner = files.checked({
    name,
    about,
    crickets: [innerCricket(first), ...others.map(innerCricket)],
    invention,
    sounds,
    data,
  });
  if ('cause' in inner) throw refused(inner);
  return inner;
}

function savedIn({ name, editorState }: Api.Cricket): Project | undefined {
  const saved = editorState === undefined ? undefined : files.readProject(editorState);
  if (saved && 'cause' in saved)
    throw new KatydidError('bad-argument', `The editorState of "${name}" is not one that readProject gave.`);
  return saved;
}

function innerCricket(cricket: Api.Cricket): CricketSetup {
  const { name, source } = cricket;
  const saved = savedIn(cricket)?.crickets[0] ?? blankCricket(name);
  const ports = { ...EMPTY_PORTS };
  for (const port of PORTS) ports[port] = cricket.ports?.[port] ?? null;
  const dressing = Object.fromEntries(
    PORTS.flatMap((port) => (ports[port] === saved.ports[port] ? [[port, saved.dressing[port]]] : [])),
  );
  return { ...withSource(saved, source), name, body: cricket.body, ports, dressing };
}

/** Places and wands go by a stack's number, so they have to follow it through an edit. */
function withSource(setup: CricketSetup, source: string): CricketSetup {
  if (source === setup.source) return setup;
  const origins = originsOf(parseProgram(setup.source), parseProgram(source));
  const follow = (was = -1): number | undefined => (origins.includes(was) ? origins.indexOf(was) : undefined);
  return {
    ...setup,
    source,
    positions: origins.map((origin) => setup.positions[origin ?? -1] ?? null),
    wands: { ...setup.wands, first: follow(setup.wands.first), second: follow(setup.wands.second) },
  };
}
