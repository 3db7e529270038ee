import type { DOMAttributes } from 'preact';
import { useRef } from 'preact/hooks';
import type { PortOrBoard } from '../../../language/kit.ts';
import type { SensorKind } from '../../../parts/index.ts';
import { useStudio } from '../../studio/context.ts';
import { useCricket } from '../../studio/cricket-context.ts';

/** On the Cricket's clock. A press outlasts a tick, so that even a loop with `wait 1` in it sees a tap. */
const SHORTEST_PRESS = 120;
const SHORTEST_RELEASE = 20;
const KEYS = [' ', 'Enter'];

/** Returns the way to press and release. A change that comes too soon after the last waits its turn. */
export function useContact(sensor: SensorKind, port: PortOrBoard, sense = 0): (isPressed: boolean) => void {
  const { pacer, room } = useStudio().runtime;
  const { simulated } = useCricket();
  const contact = useRef({ isPressed: false, until: 0 });
  return (isPressed) => {
    if (isPressed === contact.current.isPressed) return;
    pacer.change(() => {
      // While the clock stands still, its turn would never come.
      const time = pacer.isHalting ? room.now : Math.max(room.now, contact.current.until);
      room.schedule(time, simulated, {
        type: 'sensor',
        sensor,
        port,
        ...(sense > 0 && { sense }),
        reading: Number(isPressed),
      });
      contact.current = { isPressed, until: time + (isPressed ? SHORTEST_PRESS : SHORTEST_RELEASE) };
    });
  };
}

/** The attributes of a button that is held down by a pointer or a key. */
export function holding(
  press: () => void,
  release: () => void,
): DOMAttributes<HTMLButtonElement> & { 'data-repeats': true } {
  function onKey(event: KeyboardEvent): void {
    if (!KEYS.includes(event.key)) return;
    event.preventDefault();
    if (event.type === 'keydown') press();
    else release();
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    press();
  }

  /** Screen readers and voice control click without a pointer or a key. */
  function onClick({ detail }: MouseEvent): void {
    if (detail > 0) return;
    press();
    release();
  }

  return {
    'data-repeats': true,
    onPointerDown,
    onPointerUp: release,
    onLostPointerCapture: release,
    onKeyDown: onKey,
    onKeyUp: onKey,
    onBlur: release,
    onClick,
    onContextMenu: (event) => event.preventDefault(),
  };
}
