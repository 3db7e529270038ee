import type { Invention } from '../../../../invention/invention.ts';

/** Drops the joints and pictures of pieces that have gone. A part that such a piece carried stays on the mat. */
export function mend(invention: Invention): Invention {
  const { pieces, joints, parts, pictures = {} } = invention;
  const names = new Set(pieces.map(({ name }) => name));
  const ifThere = (name?: string): string | undefined => (name && names.has(name) ? name : undefined);
  const decorations = pieces.flatMap((piece) => piece.decorations ?? []);
  const used = Object.entries(pictures).filter(([key]) =>
    decorations.some((each) => each.type === 'picture' && each.id === key),
  );
  return {
    ...invention,
    joints: joints.filter(({ between }) => between.every((name) => name === null || names.has(name))),
    parts: parts.map((part) => ({
      ...part,
      on: ifThere(part.on),
      on2: ifThere(part.on2),
      turns: ifThere(part.turns),
    })),
    pictures: used.length > 0 ? Object.fromEntries(used) : undefined,
  };
}
