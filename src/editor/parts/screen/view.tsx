import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { DARK, DIGITS, type Lights, readLights, rowsOf } from '../../../parts/screen/lights.ts';
import { columnsOf, scrolled, spelledOut } from '../../../parts/screen/scroll.ts';
import { t } from '../../i18n/translate.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import { Actuator } from '../shared/Caption.tsx';
import { useMotion } from '../shared/motion.ts';
import type { DeviceView, LiveProps } from '../shared/view.ts';
import { ScreenArt } from './ScreenArt.tsx';

function describe(lights: Lights): string {
  const rows = rowsOf(lights).join('/');
  if (DIGITS.includes(rows)) return String(DIGITS.indexOf(rows));
  return t('part.screen.lit', { count: rows.split('x').length - 1 });
}

function LiveScreen({ port }: LiveProps): JSX.Element {
  const liveCricket = useCricket();
  const lights = useFlashLimited(() => liveCricket.watchDevice('screen', port)?.lights ?? DARK);
  const says = useSignal<string | undefined>(undefined);
  const passing = useSignal<Lights | undefined>(undefined);
  const strip = useRef({ says: '', columns: columnsOf('') });
  useMotion('screen', port, (screen, time) => {
    const scroll = screen.scrollAt(time);
    says.value = scroll?.says;
    if (!scroll) {
      passing.value = undefined;
      return false;
    }
    if (strip.current.says !== scroll.says)
      strip.current = { says: scroll.says, columns: columnsOf(scroll.says) };
    const elapsed = Math.max(0, time - scroll.start);
    passing.value = prefersReducedMotion()
      ? spelledOut(scroll.says, elapsed)
      : scrolled(strip.current.columns, elapsed, scroll.ms);
    return true;
  });
  return (
    <Actuator kind="screen" port={port} state={says.value ?? describe(lights)}>
      <ScreenArt lights={passing.value ?? lights} />
    </Actuator>
  );
}

const SMILE = readLights('.x.x./.x.x./...../x...x/.xxx.');

export const view: DeviceView = { Live: LiveScreen, Picture: () => <ScreenArt lights={SMILE} /> };
