import './machines.css';
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { backToFront } from '../../../../invention/geometry/piece.ts';
import type { Spot } from '../../../../invention/invention.ts';
import { MACHINES, type MachineName } from '../../../../invention/machines/index.ts';
import type { Port } from '../../../../language/kit.ts';
import { t } from '../../../i18n/translate.ts';
import { boundsOfAll } from '../edits/attached.ts';

import { SceneContext, stillScene } from '../paper/scene.tsx';
import { editWithDevice } from '../parts/plugging.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';
import { MachinesIcon } from './icons.tsx';
import { JointArt, JointsBehind } from './Joints.tsx';
import { addMachine, startFor } from './machines.ts';
import { Ghost, GhostPiece } from './PlanPreview.tsx';
import { withTeeth } from './rules/gears.ts';

const NAMES = Object.keys(MACHINES) as MachineName[];

class ChosenMachine {
  readonly name: Signal<MachineName> = signal('crank');
}

function MachinePicture({ name }: { name: MachineName }): JSX.Element {
  const machine = { ...MACHINES[name], pieces: withTeeth(MACHINES[name]) };
  const { left, right, bottom, top } = boundsOfAll(machine.pieces);
  return (
    <svg viewBox={`${left - 6} ${-top - 6} ${right - left + 12} ${top - bottom + 12}`} aria-hidden="true">
      <g transform="scale(1 -1)">
        <SceneContext.Provider value={stillScene(machine)}>
          {backToFront(machine.pieces).map((piece) => (
            <g key={piece.name}>
              <JointsBehind piece={piece} />
              <GhostPiece piece={piece} />
            </g>
          ))}
          {machine.joints.map((joint, index) => (
            <JointArt key={index} joint={joint} />
          ))}
        </SceneContext.Provider>
      </g>
    </svg>
  );
}

function Options(): JSX.Element {
  const chosen = useBuilder().studio.get(ChosenMachine).name;
  return (
    <>
      {NAMES.map((name) => (
        <button
          key={name}
          type="button"
          class="build-machine"
          aria-pressed={chosen.value === name}
          onClick={() => (chosen.value = name)}
        >
          <MachinePicture name={name} />
          {t(`build.machines.kinds.${name}`)}
        </button>
      ))}
    </>
  );
}

function Overlay(): JSX.Element | null {
  const { pointer, invention, studio, message } = useBuilder();
  if (!pointer.value || message.value) return null;
  const after = addMachine(invention.value, studio.get(ChosenMachine).name.value, pointer.value);
  return <Ghost after={after} />;
}

/** A Cricket with nothing to run gets a stack. A child's own stack is changed only at a click. */
function startMotor(builder: Builder, port: Port, spot: Spot, gesture: object): void {
  const { project, notices } = builder.studio;
  const start = startFor(project.setup.peek(), port);
  if (start?.isNewStack) {
    project.changeSetup(start.change, gesture);
    notices.showToast(t('build.machines.stackAdded'));
  } else if (start) {
    const act = (): void => project.changeSetup(startFor(project.setup.peek(), port)?.change ?? {});
    builder.say(spot, t('build.machines.notDriven'), { label: t('build.machines.addBlocks'), act });
  }
}

function dropMachine(builder: Builder, spot: Spot): void {
  const name = builder.studio.get(ChosenMachine).name.peek();
  builder.choose(undefined);
  if (MACHINES[name].parts.length === 0) builder.edit((invention) => addMachine(invention, name, spot));
  else
    editWithDevice(builder, {
      kind: 'motor',
      spot,
      change: (invention, motor) => addMachine(invention, name, spot, motor),
      done: ({ port }, gesture) => port !== 'board' && startMotor(builder, port, spot, gesture),
    });
}

export const MACHINES_TOOL: BuildTool = {
  id: 'machines',
  group: 'make',
  name: 'build.machines.tool',
  Icon: MachinesIcon,
  hint: ({ studio }) => t(`build.machines.hints.${studio.get(ChosenMachine).name.value}`),
  down: (builder) => ({ up: (point) => dropMachine(builder, point) }),
  Overlay,
  Options,
};
