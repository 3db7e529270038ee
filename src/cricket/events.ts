import type { Image } from '../compiler/image.ts';
import type { DeviceKind, Port } from '../language/kit.ts';
import type { KnownPart, PartOutput } from '../parts/index.ts';
import type { SilentTrap } from '../parts/shared/part.ts';
import type { RunningStack, Stimulus } from './cricket.ts';

/** What can be seen or heard from outside. Each is one line of the trace. */
export type Output =
  | PartOutput
  | { readonly type: 'chirp' }
  | { readonly type: 'note'; readonly port: 'beeper'; readonly pitch: number; readonly ms: number }
  | { readonly type: 'beam' | 'print'; readonly value: number }
  | { readonly type: 'collect'; readonly column?: string; readonly value: number }
  | { readonly type: 'erasedata' };

/** A problem as the Cricket knows it. The source map adds the word and its place. */
export type Trouble =
  | { readonly code: 'divide-by-zero' | 'calls-too-deep' | 'no-output' | 'data-full' }
  | { readonly code: 'bad-index'; readonly index: number; readonly size: number }
  | { readonly code: 'missing-device'; readonly device: DeviceKind; readonly port?: Port };

/** A setting that is 0, so that a word seems to do nothing. Named by the word that sets it. */
export type SilentSetting = Extract<KnownPart, { silentSetting: string }>['silentSetting'];

/** An instruction in a stack that was sent. */
export interface Origin {
  readonly image: Image;
  readonly address: number;
}

export type Notice =
  | { readonly type: 'trouble'; readonly trouble: Trouble }
  | SilentTrap<SilentSetting>
  /** A `launch` is about to end a second stack that is still running. */
  | { readonly type: 'second-replaced' };

/** What only a listening computer learns. */
export type Report =
  | (Notice & { readonly origin: Origin })
  | { readonly type: 'answer'; readonly image: Image; readonly value: number }
  /** All sound is cut off, or only that of a stack which is being replaced. */
  | { readonly type: 'silence'; readonly stack?: RunningStack }
  | { readonly type: 'felt'; readonly stimulus: Stimulus }
  | { readonly type: 'received'; readonly value: number }
  | { readonly type: 'power'; readonly isOn: boolean };

/** `time` is in milliseconds on the Cricket's clock. */
export type Timed<Event> = Event & { readonly time: number };
export type CricketEvent = Timed<Output | Report>;
/** `cause` is the stack that did it, at its instruction, if one did and the Cricket can tell. */
export type Listener = (event: CricketEvent, cause?: RunningStack) => void;
export type Emit = (event: Output | Report) => void;

const REPORTS: ReadonlySet<string> = new Set<Report['type']>([
  'trouble',
  'silent-trap',
  'second-replaced',
  'answer',
  'silence',
  'felt',
  'received',
  'power',
]);

export function isOutput(event: CricketEvent): event is Timed<Output> {
  return !REPORTS.has(event.type);
}

export function isNotice(event: CricketEvent): event is Timed<Notice & { readonly origin: Origin }> {
  return 'origin' in event;
}
