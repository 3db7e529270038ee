import { LONGEST_RECORDING } from '../../../parts/soundbox/recorded.ts';
import { SOURCES, type Source } from '../../parts/shared/real-world/meters.ts';
import { type Fault, startSensing } from '../../parts/shared/real-world/sensing.ts';

interface Listener {
  /** Many times a second, with the milliseconds so far, and the loudness from 0 to 100. */
  onLevel(time: number, level: number): void;
  onFault(fault: Fault): void;
  /** The microphone has been let go by now. */
  onEnd(recorded: Blob): void;
}

/**
 * Records until the time is up, the microphone is pulled out, or what it returns is called.
 * A MediaRecorder drops nothing while the page is busy, and unlike a worklet it needs no script of its own.
 */
export function record(listener: Listener): () => void {
  let startedAt: number | undefined;
  const recording: Source = {
    constraints: SOURCES.microphone.constraints,
    meter(stream) {
      const recorder = new MediaRecorder(stream);
      const parts: Blob[] = [];
      recorder.ondataavailable = ({ data }) => parts.push(data);
      recorder.onstop = () => {
        stop();
        listener.onEnd(new Blob(parts));
      };
      const meter = SOURCES.microphone.meter(stream);
      recorder.start();
      return {
        read: meter.read,
        close() {
          if (recorder.state !== 'inactive') recorder.stop();
          meter.close();
        },
      };
    },
  };
  const stop = startSensing(recording, {
    onStart: () => (startedAt = performance.now()),
    onReading(level) {
      const time = performance.now() - (startedAt ?? 0);
      if (time < LONGEST_RECORDING) listener.onLevel(time, level);
      else stop();
    },
    // After the start, what has been recorded is still kept.
    onFault: (fault) => startedAt === undefined && listener.onFault(fault),
  });
  return stop;
}
