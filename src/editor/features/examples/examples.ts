import { withNames } from '../../../invention/names.ts';
import { lex } from '../../../language/lexer.ts';
import { parseProgram } from '../../../language/program/program.ts';
import { renamed } from '../../../language/program/rename.ts';
import { patched } from '../../../language/rewrite.ts';
import type { MessageId, Translate } from '../../../messages/translate.ts';
import { readProject } from '../../../project/file-format.ts';
import type { CricketSetup, Project } from '../../../project/project.ts';
import { OWN_WORDS, type OwnWords } from './own-words.ts';

export type ExampleId = keyof typeof OWN_WORDS;

type PieceWord<Id = MessageId> = Id extends `examples.pieces.${infer Word}` ? Word : never;

const FILES = import.meta.glob<string>('../../../../examples/*.katydid', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function translateSource(
  source: string,
  comments: readonly string[],
  names: ReadonlyMap<string, string>,
): string {
  const { comments: found, tokens } = lex(source);
  const program = parseProgram(source);
  // `renamed` leaves inputs and locals alone, so they are changed along with the comments.
  const locals = tokens.flatMap(({ span, text }) => {
    const bare = text.replace(/^:/, '');
    const name = program.vocabulary.own.has(bare) ? undefined : names.get(bare);
    return name ? { span, text: text.replace(bare, name) } : [];
  });
  const remarks = found.map(({ span }, index) => ({ span, text: `; ${comments[index]}` }));
  return renamed(parseProgram(patched(source, [...locals, ...remarks])), names);
}

/** `card2` is the word for a card, and then 2. */
function translatePiece(name: string, t: Translate): string {
  return name.replace(/^\D+/, (word) => t(`examples.pieces.${word as PieceWord}`));
}

/** An example's file, with its comments and all its names translated. */
export function exampleProject(id: ExampleId, t: Translate): Project {
  const project = readProject(FILES[`../../../../examples/${id}.katydid`] ?? '');
  if ('cause' in project) throw new Error(`The example ${id} is not a project: ${project.cause}`);
  const own: OwnWords = OWN_WORDS[id];
  const ideas = [`examples.all.${id}.ideas.first`, `examples.all.${id}.ideas.second`] as const;
  const names = new Map(Object.entries(own.names ?? {}).map(([name, message]) => [name, t(message)]));
  const nameOf = (index: number): string =>
    t(own.crickets?.[index] ?? 'shell.cricketName', { number: index + 1 });
  const translate = (cricket: CricketSetup, index: number): CricketSetup => {
    const remarks = (index === 1 && own.secondComments) || own.comments;
    const comments = [...ideas, ...remarks].map((comment) => t(comment));
    return { ...cricket, name: nameOf(index), source: translateSource(cricket.source, comments, names) };
  };
  const { crickets, invention } = project;
  const [first, ...others] = crickets;
  return {
    name: t(`examples.all.${id}.name`),
    crickets: [translate(first, 0), ...others.map((cricket, index) => translate(cricket, index + 1))],
    invention:
      invention &&
      withNames(
        invention,
        (piece) => translatePiece(piece, t),
        (cricket) => nameOf(crickets.findIndex(({ name }) => name === cricket)),
      ),
  };
}
