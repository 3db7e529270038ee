import './room/room.css';
import { COSTUMES } from '../../parts/costumes.ts';
import { RemoteKeypad } from '../../parts/RemoteKeypad.tsx';
import { Wardrobe } from '../../parts/shared/wardrobe.ts';
import { Slots } from '../../studio/slots.tsx';
import type { Studio } from '../../studio/studio.ts';
import { BodyFigure } from './BodyFigure.tsx';
import { DeviceChoices } from './plugging/DeviceChoices.tsx';
import { PortChoices } from './plugging/PortChoices.tsx';
import { Beams } from './room/Beams.tsx';
import { CardHeading } from './room/CardHeading.tsx';
import { CricketChoices } from './room/CricketChoices.tsx';
import { CricketTabs } from './room/CricketTabs.tsx';
import { connectCopying } from './room/copying.ts';
import { RoomControls } from './room/RoomControls.tsx';

/** Adds what the first screen can do without: costumes, the insides of the menus, and all that is for several Crickets. */
export function connectTable(studio: Studio): void {
  studio.get(Slots).fill({
    beams: Beams,
    cardHeading: CardHeading,
    cricketChoices: CricketChoices,
    cricketFigure: BodyFigure,
    cricketTabs: CricketTabs,
    deviceChoices: DeviceChoices,
    portChoices: PortChoices,
    remoteKeypad: RemoteKeypad,
    roomControls: RoomControls,
  });
  studio.get(Wardrobe).costumes.value = COSTUMES;
  connectCopying(studio);
}
