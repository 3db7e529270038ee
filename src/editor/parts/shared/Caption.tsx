import { type ComponentChildren, createContext, type FunctionComponent, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { DeviceKind, PortOrBoard } from '../../../language/kit.ts';
import { t } from '../../i18n/translate.ts';
import { useAnnouncement } from '../../studio/Announcements.tsx';
import { nameInPort } from '../words.ts';

export function Caption({ kind, state }: { kind: DeviceKind; state: string }): JSX.Element {
  return <p class="device-state">{t(`part.${kind}.caption`, { state })}</p>;
}

export interface FrameProps {
  kind: DeviceKind;
  state: string;
  /** The device's drawing. */
  children: ComponentChildren;
}

/** Takes the place of a device's stage and caption where it is not on the table, but in an invention. */
export const FrameContext = createContext<FunctionComponent<FrameProps> | undefined>(undefined);

interface ActuatorProps extends FrameProps {
  port: PortOrBoard;
  /** All of a state that is too long to write. */
  spoken?: string;
}

/** A device that the program drives: its drawing, and its state both written and announced. */
export function Actuator({ port, spoken, ...framed }: ActuatorProps): JSX.Element {
  const { kind, state, children } = framed;
  const Frame = useContext(FrameContext);
  useAnnouncement(nameInPort(kind, port), spoken ?? state);
  if (Frame) return <Frame {...framed} />;
  return (
    <>
      <div class="stage">{children}</div>
      <Caption kind={kind} state={state} />
    </>
  );
}
