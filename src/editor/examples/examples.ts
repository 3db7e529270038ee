import { lex } from '../../language/lexer.ts';
import { parseProgram } from '../../language/program.ts';
import { renamed } from '../../language/rename.ts';
import { patched } from '../../language/rewrite.ts';
import { readProject } from '../../project/file-format.ts';
import type { CricketSetup, Project } from '../../project/project.ts';
import { english, type Messages } from '../messages/all.ts';
import type { ExampleText } from '../messages/examples.ts';

export type ExampleId = keyof Messages['examples']['all'];

export const EXAMPLE_IDS = Object.keys(english.examples.all) as readonly ExampleId[];

const FILES = import.meta.glob<string>('../../../examples/*.katydid', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function commentsOf({ ideas, comments }: ExampleText): Map<string, string> {
  return new Map([...Object.entries(comments), ['idea 1', ideas.first], ['idea 2', ideas.second]]);
}

function translateSource(source: string, from: ExampleText, to: ExampleText): string {
  const wanted = commentsOf(to);
  const comments = new Map([...commentsOf(from)].map(([key, text]) => [`; ${text}`, `; ${wanted.get(key)}`]));
  const names = new Map(Object.entries(to.names ?? {}));
  const { comments: found, tokens } = lex(source);
  const program = parseProgram(source);
  // `renamed` leaves inputs and locals alone, so they are changed along with the comments.
  const locals = tokens.flatMap(({ span, text }) => {
    const bare = text.replace(/^:/, '');
    const name = program.vocabulary.own.has(bare) ? undefined : names.get(bare);
    return name ? { span, text: text.replace(bare, name) } : [];
  });
  const remarks = found.map(({ span, text }) => ({ span, text: comments.get(text) ?? text }));
  return renamed(parseProgram(patched(source, [...locals, ...remarks])), names);
}

/** An example's file, with its comments and all its names in the language of a catalogue. */
export function exampleProject(id: ExampleId, { examples, shell }: Messages): Project {
  const project = readProject(FILES[`../../../examples/${id}.katydid`] ?? '');
  if ('cause' in project) throw new Error(`The example ${id} is not a project: ${project.cause}`);
  const text: ExampleText = examples.all[id];
  const translate = (cricket: CricketSetup, index: number): CricketSetup => ({
    ...cricket,
    name: text.crickets?.[index] ?? shell.cricketName(index + 1),
    source: translateSource(cricket.source, english.examples.all[id], text),
  });
  const [first, ...others] = project.crickets;
  return {
    name: text.name,
    crickets: [translate(first, 0), ...others.map((cricket, index) => translate(cricket, index + 1))],
  };
}
