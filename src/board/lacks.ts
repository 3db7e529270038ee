import { decode, OPCODE_NAMES } from '../compiler/decode.ts';
import type { Image } from '../compiler/image.ts';
import { Op } from '../compiler/opcodes.ts';
import type { DeviceKind } from '../language/kit.ts';
import { WORDS } from '../language/words/index.ts';
import { numberOfPart, PART_OF_INSTRUCTION } from './parts.ts';
import { type Abilities, abilitiesOf, type Hardware } from './profile.ts';

type Place = { readonly word: string; readonly image: Image; readonly address: number };
type Missing =
  | { readonly missing: 'part'; readonly part: DeviceKind }
  | { readonly missing: 'word' }
  /** A `when` stack beyond the `most` that the board can watch. */
  | { readonly missing: 'room'; readonly most: number };

/** Something that a board cannot run. The source map of `image` has its address. */
export type Lack = Place & Missing & { readonly comesWithUpdate: boolean };

/** What a board with these abilities lacks for stacks and the `when` stacks that go with them. */
export function lacksOf(
  images: readonly Image[],
  whens: readonly Image[],
  abilities: Abilities,
  hardware: Hardware,
): Lack[] {
  const updated = abilitiesOf(hardware);
  const check = (place: Place, find: (has: Abilities) => Missing | undefined): Lack | [] => {
    const now = find(abilities);
    const afterUpdate = find(updated);
    return now ? { ...place, ...(afterUpdate ?? now), comesWithUpdate: !afterUpdate } : [];
  };
  const watched = instructionsOf(whens);
  const instructions = [...images.flatMap((image) => instructionsOf([image])), ...watched];
  // A `when` stack's first instruction is its hat's.
  const hats = whens.flatMap((when) => watched.find(({ image }) => image === when) ?? []);
  return [
    ...hats.flatMap(({ image, address }, place) =>
      check({ word: 'when', image, address }, ({ limits: { whenStacks } }) => {
        if (place < whenStacks) return undefined;
        return whenStacks > 0 ? { missing: 'room', most: whenStacks } : { missing: 'word' };
      }),
    ),
    ...instructions.flatMap(({ opcode, part, ...place }) =>
      check(place, ({ partNumbers, opcodes }) => {
        if (part && !partNumbers.includes(numberOfPart(part))) return { missing: 'part', part };
        return opcodes.includes(opcode) ? undefined : { missing: 'word' };
      }),
    ),
  ];
}

/** `stacks` share their bytes, in which they are the first routines. */
function instructionsOf(stacks: readonly Image[]): (Place & { opcode: number; part?: DeviceKind })[] {
  const [first] = stacks;
  if (!first) return [];
  return decode(first).flatMap((routine, number) =>
    ('data' in routine ? [] : routine.instructions).flatMap(({ opcode, address }, index, all) => {
      const word = OPCODE_NAMES.get(opcode);
      const part = partNeededBy(opcode, all[index - 1]?.opcode === Op.tag);
      // No compiler made one that has no name, and the board itself will say so.
      return word ? { word, image: stacks[number] ?? first, address, opcode, part } : [];
    }),
  );
}

function partNeededBy(opcode: number, isTagged: boolean): DeviceKind | undefined {
  const word = WORDS.find((each) => each.opcode === opcode);
  return word?.deviceIsOptional && !isTagged ? undefined : (word?.device ?? PART_OF_INSTRUCTION[opcode]);
}
