import type { JSX } from 'preact';
import { IconButton, type ToolProps } from '../../../ui/buttons.tsx';

export function SmallButton({ isIdle = false, act, ...button }: ToolProps): JSX.Element {
  return (
    <IconButton
      {...button}
      title={button.label}
      aria-disabled={isIdle}
      onClick={(event) => isIdle || act(event)}
    />
  );
}
