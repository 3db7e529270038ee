// All that `import … from 'katydid'` offers. It ships with the parts and their trace lines spelled out,
// so no inner type can leak. Whatever is here is kept for ever.

export type Port = 'a' | 'b' | 'c' | 'd';

export type Device = import('../parts/index.ts').PortKind;

/** What is plugged in. An empty port is left out. */
export type Ports = { [port in Port]?: Device };

export interface Cricket {
  name: string;
  /** The program, as text. */
  source: string;
  /** A micro:bit has parts built in, whose events have the port `board`. It is `cricket` if left out. */
  body?: 'cricket' | 'microbit';
  ports?: Ports;
  /** What else the editor saved, such as where the stacks stand. Pass it on unread, and it is kept. */
  editorState?: string;
}

export interface Project {
  name: string;
  /** What Show says under the title. */
  about?: { maker: string; instructions: string };
  /** At least one. */
  crickets: Cricket[];
  /** What has been built, with the fields that a project file gives it. It is checked as a file's is. */
  invention?: { [field: string]: unknown };
  /** The samples of its recordings, as a project file has them. Those that nothing names are not written. */
  sounds?: { [key: string]: string };
  /** The runs that the editor has collected, with the fields that a project file gives them. They are checked as a file's are. */
  data?: { [field: string]: unknown }[];
}

/** A child's own sound: `key` is one of the project's `sounds`, `start` and `end` are milliseconds, and `shift` is semitones. */
export interface Recorded {
  name: string;
  key: string;
  start: number;
  end: number;
  shift: number;
  isBackwards: boolean;
}

export interface Problem {
  severity: 'error' | 'warning';
  /** Such as `unknown-word`. A code keeps its meaning, and more may be added. */
  code: string;
  /** In English, with code between backticks. The wording may change. */
  message: string;
  /** From 1. */
  line: number;
  /** From 1, in characters. */
  column: number;
  /** Whose program it is in, if a project was given. */
  cricket?: string;
  /** Present if the place is in this option of `simulate`, and not in the program. */
  option?: string;
}

/** What can be seen or heard. More types may be added. */
export type Output =
  | import('../parts/index.ts').PartOutput
  | { type: 'note'; port: 'beeper'; pitch: number; ms: number }
  | { type: 'beam' | 'print'; value: number }
  | { type: 'collect'; column?: string; value: number }
  | { type: 'chirp' | 'erasedata' }
  | { type: 'stall'; port: Port }
  | { type: 'ring'; piece: string; sound: number | Recorded; volume: number }
  | { type: 'piece'; piece: string; x: number; y: number; angle: number };

/** A line of `katydid run --json`, with its plain form beside it. */
export type TraceEvent = Output & {
  /** In seconds, on the Cricket's clock. */
  time: number;
  /** Present if there are several Crickets. */
  cricket?: string;
  /** The line that `katydid run` prints. */
  text: string;
};

/** Each wins over the program's own `;;` lines of that kind. */
export interface SimulateOptions {
  /** When to stop. Without this or a `;; for` line, it is 60. */
  seconds?: number;
  /** For `random`. Without this or a `;; seed` line, it is 1. */
  seed?: number;
  /** Each as it follows `;; at`, such as `1.5 touch 1`. */
  inputs?: readonly string[];
  /** Without this or a `;; ports` line, whatever the program names is plugged in. */
  ports?: Ports;
  /** The Second Wand's stack. */
  second?: string;
  /** Pieces of the invention. Each gets a `piece` event at 0 and every 0.1 seconds. */
  follow?: readonly string[];
  /** Takes each event in place of `Run.events`, so that a long run needs no more memory than a short one. */
  onEvent?: (event: TraceEvent) => void;
}

export interface Run {
  events: TraceEvent[];
  /** Those of `check`, then those met while running. */
  problems: Problem[];
  /** Whether time ran out before the program ended. */
  isStillRunning: boolean;
}

/** Thrown for input that cannot be used. */
export class KatydidError extends Error {
  private constructor();
  readonly code: 'bad-argument' | 'bad-program' | 'bad-project';
  /** With `bad-program`, the errors. Otherwise empty. */
  readonly problems: Problem[];
}

/** The errors and warnings that `katydid check` prints. Of a project, stacks that would not run are left out. */
export function check(program: string | Project): Problem[];

/** Lays a program out as `katydid fmt` does. Throws if it has an error. */
export function format(source: string): string;

/** Runs a program as `katydid run` does, as fast as it can. One with an error gives no events. */
export function simulate(program: string | Project, options?: SimulateOptions): Run;

/** Reads the text or the bytes of a `.katydid` file. Throws, with the reason, if it is not one. */
export function readProject(file: string | Uint8Array): Project;

/** The text of a `.katydid` file. */
export function writeProject(project: Project): string;
