import type { FunctionComponent } from 'preact';
import type { PortOrBoard } from '../../../language/kit.ts';
import type { NameIn } from '../../i18n/translate.ts';

export type Costume = NameIn<'table.costumes'>;

export interface LiveProps {
  readonly port: PortOrBoard;
  readonly costume: Costume;
}

/** How one kind of device appears on the table. */
export interface DeviceView {
  /** Plugged in: its stage, its caption and any controls. */
  readonly Live: FunctionComponent<LiveProps>;
  /** Lying still, for the tray and for menus. */
  readonly Picture: FunctionComponent<{ costume?: Costume }>;
  /** A sensor as a real board reads it, with nothing to play with. */
  readonly OnBoard?: FunctionComponent<{ port: PortOrBoard }>;
  readonly costumes?: readonly Costume[];
}
