import { type Signal, signal } from '@preact/signals';
import { type FunctionComponent, h, type JSX } from 'preact';
import type { Invention } from '../../invention/invention.ts';
import type { DeviceKind, Port } from '../../language/kit.ts';
import type { CricketSetup } from '../../project/project.ts';
import { t } from '../i18n/translate.ts';
import type { ConnectedBoard } from '../runtime/live-cricket.ts';
import { useStudio } from './context.ts';

/** The props of each place that one part of the page keeps for another's drawing. Whoever keeps one adds it here. */
export interface SlotProps {
  /** On a Cricket's mat, while a real board stands in for it. */
  boardBadge: { readonly board: ConnectedBoard };
  /** Over the table, between several Crickets. */
  beams: object;
  /** Above the table, while there are several Crickets. */

  roomControls: object;
  /** Above each mat, in the view of the whole room. */
  cardHeading: object;
  /** In Build, beside the mat. */
  cricketTabs: object;
  cricketFigure: object;
  /** The insides of the table's menus. */
  cricketChoices: object;
  remoteKeypad: object;
  deviceChoices: { readonly kind: DeviceKind; readonly port: Port; onLeave(port: Port): void };
  portChoices: { readonly kind: DeviceKind; readonly from?: Port; onPut?(port: Port): void };
  /** In the settings menu. */
  readAloudSwitch: object;
  /** Pause, Step and Speed. */
  clockControls: object;
  /** Lets a sensor read the computer's own camera or microphone. */
  realWorld: {
    readonly source: 'camera' | 'microphone';
    readonly isOn: Signal<boolean>;
    /** Gets nothing when the real world has been let go. */
    onReading(level: number | undefined): void;
  };
  /** An invention at its starting pose, as large as fits. A close-up leaves out the bare mat. Parts show if `crickets` say what they are. */
  inventionPicture: {
    readonly invention: Invention;
    readonly crickets?: readonly CricketSetup[];
    readonly isCloseUp?: boolean;
  };
  /** The lesson's step, in a window that covers its card. */
  lessonReminder: object;
  /** Among the alerts, while collected data cannot be stored. */
  dataTrouble: object;
}

export type SlotFillers = { readonly [Name in keyof SlotProps]?: FunctionComponent<SlotProps[Name]> };

/** The app fills them, so that no feature imports another, and a filler can come after the first screen. */
export class Slots {
  readonly fillers: Signal<SlotFillers> = signal({});

  fill(fillers: SlotFillers): void {
    this.fillers.value = { ...this.fillers.peek(), ...fillers };
  }
}

/** Draws nothing until it has been filled, unless the child has opened it and `isAwaited`. */
export function Slot<Name extends keyof SlotProps>({
  name,
  isAwaited,
  ...props
}: { readonly name: Name; readonly isAwaited?: boolean } & SlotProps[Name]): JSX.Element | null {
  const filler = useStudio().get(Slots).fillers.value[name];
  if (filler) return h(filler as FunctionComponent, props);
  return isAwaited ? <p>{t('dock.loading')}</p> : null;
}
