import './shared/devices.css';
import type { DeviceKind } from '../../language/kit.ts';
import * as registry from './registry.ts';
import type { DeviceView } from './shared/view.ts';

export const DEVICE_VIEWS: Readonly<Record<DeviceKind, DeviceView>> = registry;

/** Its buttons are played on the micro:bit itself, so their view is of all of it. */
export const MICROBIT_VIEW: DeviceView = registry.buttons;
