import { MicrobitPicture } from '../shared/MicrobitArt.tsx';
import type { DeviceView } from '../shared/view.ts';

export const view: DeviceView = { Live: MicrobitPicture, Picture: MicrobitPicture };
