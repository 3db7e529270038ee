import type { Fault, SensingListener } from '../shared/real-world/sensing.ts';

/** In degrees: to the right, and away from you. */
export interface Lean {
  readonly tilt: number;
  readonly tip: number;
}

interface MotionListener extends Omit<SensingListener, 'onReading'> {
  onLean(lean: Lean): void;
  onShake(): void;
}

const DEGREE = Math.PI / 180;
/** In milliseconds. A browser with no sensor may simply never tell. */
const LONGEST_SILENCE = 2000;
/** In milliseconds. Events come 60 times a second, which would soon fill a recording. */
const SAMPLE_TIME = 50;
/** In m/s², of which gravity is 9.8. Tilting stays well below it. */
const SHAKE_FORCE = 18;

/**
 * How the screen leans, for a device whose own axes are turned by `beta` and `gamma`, and which has been turned
 * anticlockwise by `screenAngle`. It goes by the way downhill, since `gamma` leaps about when the device is upright.
 */
export function leanOf(beta: number, gamma: number, screenAngle: number): Lean {
  const [right, top] = [Math.cos(beta * DEGREE) * Math.sin(gamma * DEGREE), -Math.sin(beta * DEGREE)];
  const [cos, sin] = [Math.cos(screenAngle * DEGREE), Math.sin(screenAngle * DEGREE)];
  const slope = (fall: number): number => Math.asin(Math.max(-1, Math.min(1, fall))) / DEGREE;
  return { tilt: slope(right * cos - top * sin), tip: slope(right * sin + top * cos) };
}

/** The older property comes first, since Safari 16.4 counts the newer one the other way round. */
function screenAngle(): number {
  return window.orientation ?? screen.orientation?.angle ?? 0;
}

/** Safari on iOS asks the user, but only during a click. Its one answer covers both kinds of event. */
async function askLeave(): Promise<Fault | undefined> {
  if (!isSecureContext) return 'refused';
  if (!('DeviceOrientationEvent' in window)) return 'missing';
  const asking = DeviceOrientationEvent as { requestPermission?(): Promise<string> };
  return (await asking.requestPermission?.()) === 'denied' ? 'refused' : undefined;
}

/** Follows the computer's own motion sensor. Returns the way to let it go, even while still asking. */
export function startMotion(listener: MotionListener): () => void {
  const done = new AbortController();
  const { signal } = done;
  let lean: Lean | undefined;
  let isShaken = false;

  function fail(fault: Fault): void {
    if (!signal.aborted) listener.onFault(fault);
    done.abort();
  }

  function turn({ beta, gamma }: DeviceOrientationEvent): void {
    if (beta === null || gamma === null) return;
    if (!lean) listener.onStart();
    lean = leanOf(beta, gamma, screenAngle());
  }

  function move({ accelerationIncludingGravity: force }: DeviceMotionEvent): void {
    isShaken ||= Math.hypot(force?.x ?? 0, force?.y ?? 0, force?.z ?? 0) > SHAKE_FORCE;
  }

  function sample(): void {
    if (lean) listener.onLean(lean);
    if (isShaken) listener.onShake();
    isShaken = false;
  }

  function listen(): void {
    addEventListener('deviceorientation', turn, { signal });
    addEventListener('devicemotion', move, { signal });
    const sampling = setInterval(sample, SAMPLE_TIME);
    signal.addEventListener('abort', () => clearInterval(sampling));
    setTimeout(() => lean || fail('missing'), LONGEST_SILENCE);
  }

  askLeave().then(
    (fault) => (fault ? fail(fault) : signal.aborted || listen()),
    () => fail('failed'),
  );
  return () => done.abort();
}
