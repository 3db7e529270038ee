import type { JSX } from 'preact';
import type { Placeable } from '../../language/body.ts';
import type { DeviceKind } from '../../language/kit.ts';
import { DEVICE_VIEWS, MICROBIT_VIEW } from './index.ts';
import type { Costume } from './shared/view.ts';

/** A file may name a costume that this kind does not have. */
export function costumeOf(kind: DeviceKind, worn: string | undefined): Costume {
  return DEVICE_VIEWS[kind].costumes?.find((each) => each === worn) ?? 'plain';
}

export function DevicePicture({ kind, costume }: { kind: Placeable; costume?: string }): JSX.Element {
  if (kind === 'microbit') return <MICROBIT_VIEW.Picture />;
  const { Picture } = DEVICE_VIEWS[kind];
  return <Picture costume={costumeOf(kind, costume)} />;
}
