// One line adds a part. Its folder's `lane.ts`, `wiring.tsx` and `costumes.tsx` are found by their names.
import { onDemand } from './shared/on-demand.tsx';
import type { DeviceView } from './shared/view.ts';

export { display } from './display/view.tsx';
export { light } from './light/view.tsx';
export { lightsensor } from './lightsensor/view.tsx';
export { motor } from './motor/view.tsx';
export { resistance } from './resistance/view.tsx';
export { soundbox } from './soundbox/view.tsx';
export { soundsensor } from './soundsensor/view.tsx';
export { touch } from './touch/view.tsx';

// The first screen does not show these.
export const buttons: DeviceView = onDemand(() => import('./buttons/view.tsx'));
export const distance: DeviceView = onDemand(() => import('./distance/view.tsx'));
export const screen: DeviceView = onDemand(() => import('./screen/view.tsx'));
export const servo: DeviceView = onDemand(() => import('./servo/view.tsx'));
export const thermometer: DeviceView = onDemand(() => import('./thermometer/view.tsx'));
export const tiltsensor: DeviceView = onDemand(() => import('./tiltsensor/view.tsx'));
