import { keyOf } from '../language/spelling.ts';
import type { Listing } from '../scenario/fitting.ts';
import type { Source } from '../scenario/script.ts';
import { asLogo } from './as-logo.ts';
import { decodeText } from './decode-text.ts';
import { readContents } from './file-format.ts';
import { isProjectFile, KATYDID_ENDING } from './open-file.ts';
import type { Project } from './project.ts';
import { MAX_PROJECT_BYTES, type Refusal, tooBig } from './refusal.ts';

export type ListingRefusal = Refusal | { readonly cause: 'backup' };

/** With this many, a project is refused and a program is over its own limit in any encoding. */
export const ENOUGH_BYTES = MAX_PROJECT_BYTES + 1;

/** For a name in a folder. A Mac leaves a hidden `._name.logo` beside each file on a memory stick. */
export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

const MOST_NAMED = 20;

/** Names of files for a message. A folder of photos would drown it. */
export function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? `, … (+${rest})` : '');
}

export function sourceOf(name: string, bytes: Uint8Array): Source | Refusal {
  const decoded = decodeText(bytes);
  if ('foreign' in decoded) return { cause: decoded.foreign };
  const { text } = decoded;
  return bytes.length >= ENOUGH_BYTES && isProjectFile(name, text)
    ? tooBig(MAX_PROJECT_BYTES)
    : { name, text };
}

/** The program in a `.logo` file, or that of each Cricket in a project. A lone Cricket is named after the file. */
export function listingsOf({ name, text }: Source, fileName: string): Listing[] | ListingRefusal {
  const cricket = fileName.replace(KATYDID_ENDING, '');
  if (!isProjectFile(name, text)) return [{ name, text, cricket }];
  const contents = readContents(text);
  if ('cause' in contents) return contents;
  if ('backup' in contents) return { cause: 'backup' };
  const listings = listingsIn(contents.project, name);
  if (listings.length > 1) return listings;
  return listings.map(({ invention, ...listing }) => {
    const own = invention?.parts.filter(
      (part) => keyOf(part.cricket ?? listing.cricket) === keyOf(listing.cricket),
    );
    const parts = own?.map((part) => ({ ...part, cricket: undefined })) ?? [];
    return { ...listing, name, cricket, ...(invention && { invention: { ...invention, parts } }) };
  });
}

export function listingsIn({ crickets, invention, sounds }: Project, name: string): Listing[] {
  return crickets.map((setup) => ({
    name: `${name}(${setup.name})`,
    text: asLogo(setup),
    cricket: setup.name,
    isProject: true,
    ...(invention && { invention }),
    ...(sounds && { sounds }),
  }));
}
