import { batch } from '@preact/signals';
import type { Invention, Spot } from '../../../../invention/invention.ts';
import type { Placeable } from '../../../../language/body.ts';
import type { DeviceKind, PortOrBoard } from '../../../../language/kit.ts';
import { nounOf } from '../../../../language/part-names.ts';
import { MOST_CRICKETS } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import type { Fix } from '../../../model/notices.ts';
import { addCricket } from '../../../studio/add-cricket.ts';
import type { Builder } from '../state/builder.ts';
import { indexOfDevice, portFor, sparePort } from './devices.ts';
import type { Unplaced } from './placing.ts';

/** An edit that needs a device. */
export interface DeviceEdit {
  readonly kind: Placeable;
  /** Where to say that there is no room. */
  readonly spot: Spot;
  change(invention: Invention, device: Unplaced): Invention;
  /** Changes that name this `gesture` join the same step of Undo. */
  done(device: Unplaced, gesture: object): void;
}

function editAt(builder: Builder, edit: DeviceEdit, port: PortOrBoard, gesture: object): void {
  const { project } = builder.studio;
  const [crickets, cricket] = [project.crickets.peek(), project.setup.peek()];
  const device = { port, cricket: cricket === crickets[0] ? undefined : cricket.name };
  // A file may have left a part there with no device.
  const stale = indexOfDevice(builder.invention.peek(), crickets, cricket, port);
  const change = (invention: Invention): Invention =>
    edit.change({ ...invention, parts: invention.parts.filter((_, index) => index !== stale) }, device);
  const isMade = batch(() => {
    if (!builder.edit(change, gesture)) return false;
    if (port !== 'board') project.plug({ [port]: edit.kind }, cricket, gesture);
    return true;
  });
  if (isMade) edit.done(device, gesture);
}

function fixFor(builder: Builder, edit: DeviceEdit, kind: DeviceKind): Fix | undefined {
  const { studio } = builder;
  const [crickets, cricket] = [studio.project.crickets.peek(), studio.project.setup.peek()];
  const after = (prepare: (gesture: object) => void) => (): void => {
    const gesture = {};
    prepare(gesture);
    editWithDevice(builder, edit, gesture);
  };
  const spare = sparePort(builder.invention.peek(), crickets, cricket, kind);
  const old = spare && cricket.ports[spare];
  if (old) {
    const label = t('tools.running.swap', { ...nounOf('device', edit.kind, t), ...nounOf('old', old, t) });
    return { label, act: after((gesture) => studio.project.plug({ [spare]: null }, undefined, gesture)) };
  }
  const other = studio.runtime.liveCrickets
    .peek()
    .find(({ setup }) => portFor(builder.invention.peek(), crickets, setup.peek(), kind));
  if (other)
    return {
      label: t('build.parts.useCricket', { name: other.name.peek() }),
      act: after(() => studio.runtime.face(other)),
    };
  if (crickets.length >= MOST_CRICKETS) return undefined;
  return { label: t('crickets.add'), act: after((gesture) => addCricket(studio, undefined, gesture)) };
}

/** Takes the device from the Cricket that faces the Beamer, and plugs one in if need be, all in one step of Undo. */
export function editWithDevice(builder: Builder, edit: DeviceEdit, gesture: object = {}): void {
  const { crickets, setup } = builder.studio.project;
  const { kind } = edit;
  // There is only one, so putting it down again moves it.
  const port =
    kind === 'microbit' ? 'board' : portFor(builder.invention.peek(), crickets.peek(), setup.peek(), kind);
  if (port) editAt(builder, edit, port, gesture);
  else if (kind !== 'microbit')
    builder.say(
      edit.spot,
      t('tools.running.portsFull', nounOf('device', edit.kind, t)),
      fixFor(builder, edit, kind),
    );
}
