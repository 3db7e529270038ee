import type { Invention } from '../../invention/invention.ts';
import { whatIsAt } from '../../language/body.ts';
import type { Port } from '../../language/kit.ts';
import { keyOf } from '../../language/spelling.ts';
import type { Project } from '../../project/project.ts';
import { identityOf } from './identity.ts';

/** An invention with nothing in it is no invention, so the project's file stays as it was without one. */
export function unlessEmpty(invention: Invention | undefined): Invention | undefined {
  if (invention?.view !== 'side' || invention.backdrop) return invention;
  const { pieces, parts, tape = [] } = invention;
  return pieces.length + parts.length + tape.length > 0 ? invention : undefined;
}

/** Where each port's device has gone, on the one Cricket that has changed. */
export type Moves = Partial<Record<Port, Port>>;

/** The project with these Crickets. A part on the mat follows its Cricket's name and its device's port, and leaves with either. */
export function withCrickets(project: Project, crickets: Project['crickets'], moves: Moves = {}): Project {
  const { invention } = project;
  if (!invention) return { ...project, crickets };
  const parts = invention.parts.flatMap((part) => {
    const owner = keyOf(part.cricket ?? project.crickets[0].name);
    const before = project.crickets.find(({ name }) => keyOf(name) === owner);
    if (!before) return part;
    const after = crickets.find((each) => identityOf(each) === identityOf(before));
    const port = (after !== before && part.port !== 'board' && moves[part.port]) || part.port;
    const device = whatIsAt(before, part.port);
    if (!after || (device && device !== whatIsAt(after, port))) return [];
    const cricket = part.cricket === undefined || after.name === before.name ? part.cricket : after.name;
    return port === part.port && cricket === part.cricket ? part : { ...part, port, cricket };
  });
  const isSame = invention.parts.every((part, index) => part === parts[index]);
  return { ...project, crickets, invention: isSame ? invention : unlessEmpty({ ...invention, parts }) };
}
