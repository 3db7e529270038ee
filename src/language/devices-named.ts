import type { DeviceKind, Port } from './kit.ts';
import type { Span } from './span.ts';
import { type AnyNode, type Composition, walk } from './tree.ts';
import type { Meaning, Vocabulary } from './vocabulary.ts';

export interface DeviceNeed {
  readonly device: DeviceKind;
  readonly port?: Port;
}

export interface DeviceMention extends DeviceNeed {
  readonly span: Span;
}

/** A melody can do with the beeper. */
const NEEDS_OF_COMPOSITIONS: Readonly<Partial<Record<Composition['kind'], DeviceNeed>>> = {
  rhythm: { device: 'soundbox' },
  recording: { device: 'soundbox' },
  picture: { device: 'screen' },
  message: { device: 'screen' },
};

function needOf(meaning: Meaning | undefined): DeviceNeed | undefined {
  if (meaning?.kind === 'composition') return NEEDS_OF_COMPOSITIONS[meaning.composition.kind];
  if (meaning?.kind !== 'word' || (meaning.word.deviceIsOptional && !meaning.tag)) return undefined;
  const device = meaning.word.device ?? meaning.word.wants;
  return device && { device, port: meaning.tag };
}

/** Every mention of a device, in the order of the text. */
export function devicesNamedIn(roots: readonly AnyNode[], vocabulary: Vocabulary): DeviceMention[] {
  const mentions: DeviceMention[] = [];
  for (const root of roots) {
    walk(root, (node) => {
      if (node.kind !== 'call') return;
      const need = needOf(vocabulary.meaningOf(node.name.key));
      if (need) mentions.push({ ...need, span: node.name.span });
    });
  }
  return mentions;
}
