import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { DARK, type Lights } from '../../../parts/screen/lights.ts';
import { useAnnouncement } from '../../studio/Announcements.tsx';
import { useStudio } from '../../studio/context.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import { describeLights } from '../screen/view.tsx';
import { FloatingNote } from '../shared/Art.tsx';
import { Matrix, MicrobitArt } from '../shared/MicrobitArt.tsx';
import { useFrames } from '../shared/motion.ts';
import { useReading } from '../shared/reading.ts';
import { nameInPort } from '../words.ts';
import { BuiltInScreens } from './built-in-screens.ts';

function LiveMatrix(): JSX.Element {
  const liveCricket = useCricket();
  const shared = useStudio().get(BuiltInScreens).of(liveCricket);
  const still = useSignal(DARK);
  const words = useSignal<string | undefined>(undefined);
  const passing = useSignal<Lights | undefined>(undefined);
  useFrames((time) => {
    liveCricket.watch();
    passing.value = shared.passingAt(time);
    still.value = shared.still;
    words.value = shared.words;
    return passing.peek() !== undefined;
  });
  const lights = useFlashLimited(() => still.value);
  useAnnouncement(nameInPort('screen', 'board'), words.value ?? describeLights(lights));
  return <Matrix lights={passing.value ?? lights} />;
}

/** The drawing, with what its screen shows, its buttons and its sound. */
export function LiveMicrobit({ children }: { children?: ComponentChildren }): JSX.Element {
  const liveCricket = useCricket();
  const { board, beeper } = liveCricket.sounding;
  const isSounding = useFlashLimited(() => (board.value ?? beeper.value) !== undefined);
  const [a, b] = [useReading('buttons', 'board')[0], useReading('buttons', 'board', 1)[0]];
  return (
    <MicrobitArt pressed={[a, b]}>
      <LiveMatrix />
      {isSounding && <FloatingNote x={152} y={26} />}
      {children}
    </MicrobitArt>
  );
}
