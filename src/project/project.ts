import type { Memory } from '../cricket/cricket.ts';
import type { Invention } from '../invention/invention.ts';
import type { Body } from '../language/body.ts';
import { EMPTY_PORTS, type Port, type Ports } from '../language/kit.ts';
import type { Sounds } from '../parts/soundbox/recorded.ts';
import type { DataRun } from './data.ts';

/** More can be opened, but no more added. */
export const MOST_CRICKETS = 8;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Null for a stack that is new from text and has not been laid out yet, and for a melody or rhythm. */
export type Place = Point | null;

/** One Cricket of a project, and the table around it. */
export interface CricketSetup {
  readonly name: string;
  /** The program. Blocks are only a view of this text. */
  readonly source: string;
  /** Where each top-level item of the source stands on the workspace, in the order of the text. */
  readonly positions: readonly Place[];
  readonly body?: Body;
  readonly ports: Ports;
  /** The craft that a port's device is dressed as, such as a lantern. */
  readonly dressing: Readonly<Partial<Record<Port, string>>>;
  /** The child took the Sound Box out, so a note must not plug it back in. */
  readonly prefersBeeper: boolean;
  /** The stack that each wand last sent, as a number among the top-level items, from 0. */
  readonly wands: Memory<number>;
}

export function blankCricket(name: string): CricketSetup {
  return {
    name,
    source: '',
    positions: [],
    ports: EMPTY_PORTS,
    dressing: {},
    prefersBeeper: false,
    wands: {},
  };
}

/** What Show and the printed pages say under the title. */
export interface About {
  readonly maker: string;
  readonly instructions: string;
}

/** Whose work a handed-in file is, and for what. */
export interface HandIn {
  readonly by: string;
  readonly task: string;
  /** The id under which her browser keeps it, for comments to find their way back. */
  readonly project?: string;
}

export interface Project {
  readonly name: string;
  /** Absent while both are empty. */
  readonly about?: About;
  /** As it was last handed in. A Katydid that does not know it loses none of the work, so it needs no new version. */
  readonly handIn?: HandIn;
  readonly crickets: readonly [CricketSetup, ...CricketSetup[]];
  /** All its Crickets share it. */
  readonly invention?: Invention;
  /** What its recordings play. `usedSounds` gives those that count. */
  readonly sounds?: Sounds;
  /** What it has collected. Only a file has this: the editor keeps it apart, out of Undo and Versions. */
  readonly data?: readonly DataRun[];
}
