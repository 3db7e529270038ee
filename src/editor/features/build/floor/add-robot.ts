import { batch } from '@preact/signals';
import { ROBOT_COLOURS, withRobot } from '../../../../invention/floors/robot.ts';
import type { Invention } from '../../../../invention/invention.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { carryPositions } from '../../../../project/carry-positions.ts';
import { type CricketSetup, MOST_CRICKETS } from '../../../../project/project.ts';
import { stacksToRun } from '../../../../project/stacks-to-run.ts';
import { t } from '../../../i18n/translate.ts';
import { identityOf } from '../../../model/identity.ts';
import { addCricket } from '../../../studio/add-cricket.ts';
import { freshName } from '../edits/pieces.ts';
import { isWheel } from '../edits/wheels.ts';
import { nameFrom } from '../make/shared/adding.ts';
import { ownerOf } from '../parts/devices.ts';
import type { Builder } from '../state/builder.ts';
import { freeStart } from './robots.ts';

const WHEELS = { a: 'motor', b: 'motor' } as const;
/** Forward, and then a quarter turn to the left. */
const SQUARE = `repeat 4 [
  thiswaya
  motoronfor 10
  thatwaya
  motoronfor 3
]
`;

/** It drives no robot yet, and its ports a and b are free for wheels. */
function canDrive({ parts }: Invention, crickets: readonly CricketSetup[], cricket: CricketSetup): boolean {
  const placed = parts.filter((part) => crickets[ownerOf(crickets, part)] === cricket);
  return (
    !placed.some((part) => isWheel(part) || part.port in WHEELS) &&
    [cricket.ports.a, cricket.ports.b].every((kind) => !kind || kind === 'motor')
  );
}

/** A Cricket with nothing to run gets a stack. True if it did. */
function giveStack({ studio: { project } }: Builder, gesture: object): boolean {
  const { source, positions, wands } = project.setup.peek();
  const program = parseProgram(source);
  if (Object.values(stacksToRun(program, wands)).some(Boolean)) return false;
  const after = `${source.trimEnd()}\n\n${SQUARE}`.trimStart();
  const change = { source: after, positions: carryPositions(program, positions, parseProgram(after)) };
  project.changeSetup(change, gesture);
  return true;
}

/** Puts the ready robot at the next start, with a Cricket of its own, in one step of Undo. */
export function addRobot(builder: Builder): void {
  const { studio, camera } = builder;
  const { project, notices } = studio;
  const [invention, crickets] = [builder.invention.peek(), project.crickets.peek()];
  const driver = [project.setup.peek(), ...crickets].find((each) => canDrive(invention, crickets, each));
  const start = freeStart(invention);
  builder.choose(undefined);
  if (!start || (!driver && crickets.length >= MOST_CRICKETS)) {
    const why = start ? t('floor.robot.noCricket', { most: MOST_CRICKETS }) : t('floor.robot.noRoom');
    notices.showToast(why);
    return;
  }
  const name = freshName(invention, nameFrom(t('floor.robot.name')));
  const colour = ROBOT_COLOURS.find((each) => !invention.pieces.some((piece) => piece.colour === each));
  const standing = (cricket?: string) => (now: Invention) => withRobot(now, start, { name, colour, cricket });
  // Tried with a name that no Cricket has, so that none is added for a robot that is past a limit.
  if (!builder.allows(standing(' ')(invention))) return;
  const gesture = {};
  batch(() => {
    if (driver) project.chosenCricket.value = identityOf(driver);
    else addCricket(studio, undefined, gesture);
    project.plug(WHEELS, undefined, gesture);
    const cricket = project.setup.peek().name;
    const isFirst = cricket === crickets[0].name;
    const words = giveStack(builder, gesture) ? 'floor.robot.addedWithStack' : 'floor.robot.added';
    builder.edit(standing(isFirst ? undefined : cricket), gesture);
    notices.showToast(t(words, { name, cricket }));
  });
  builder.selected.value = undefined;
  camera.reveal(start);
}
