// The ready robot and the ready floors.
import type { JSX } from 'preact';
import { FLOORS, type FloorName } from '../../../../invention/floors/floors.ts';
import type { Piece } from '../../../../invention/invention.ts';
import { type NameIn, t } from '../../../i18n/translate.ts';
import { nameFrom } from '../make/shared/adding.ts';
import { StillPicture } from '../scene/StillPicture.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';
import { addRobot } from './add-robot.ts';
import { FloorsIcon, RobotIcon } from './icons.tsx';
import { layFloor } from './robots.ts';

export const ROBOT_TOOL: BuildTool = {
  id: 'robot',
  group: 'make',
  name: 'floor.robot.name',
  Icon: RobotIcon,
  hint: () => '',
  pickUp: addRobot,
};

function nameFor({ name, goal }: Piece): string {
  return nameFrom(goal ? t(`floor.names.${name as NameIn<'floor.names'>}`) : t('floor.wall.name'));
}

/** The strip would hide the top of the new floor, so it closes. */
function lay(builder: Builder, name: FloorName): void {
  builder.choose(undefined);
  builder.focusMat();
  builder.edit((invention) => layFloor(invention, name, nameFor));
}

function Floors(): JSX.Element {
  const builder = useBuilder();
  return (
    <>
      {(Object.keys(FLOORS) as FloorName[]).map((name) => (
        <button key={name} type="button" class="build-machine" onClick={() => lay(builder, name)}>
          <StillPicture invention={FLOORS[name].invention} />
          {t(`floor.floors.kinds.${name}`)}
        </button>
      ))}
    </>
  );
}

export const FLOORS_TOOL: BuildTool = {
  id: 'floors',
  group: 'floor',
  name: 'floor.floors.name',
  Icon: FloorsIcon,
  hint: () => t('floor.floors.hint'),
  down: (builder, point) => ({ up: () => builder.say(point, t('floor.floors.hint')) }),
  Options: Floors,
};
