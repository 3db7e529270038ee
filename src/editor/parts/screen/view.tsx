import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { DARK, DIGITS, type Lights, readLights, rowsOf } from '../../../parts/screen/lights.ts';
import { scrollerOf } from '../../../parts/screen/scroll.ts';
import { t } from '../../i18n/translate.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import { Actuator } from '../shared/Caption.tsx';
import { useMotion } from '../shared/motion.ts';
import type { DeviceView, LiveProps } from '../shared/view.ts';
import { ScreenArt } from './ScreenArt.tsx';

/** More would run into the caption of the next port. */
const LONGEST_CAPTION = 12;

function shortened(says: string): string {
  const characters = [...says];
  return characters.length > LONGEST_CAPTION ? `${characters.slice(0, LONGEST_CAPTION - 1).join('')}…` : says;
}

export function describeLights(lights: Lights): string {
  const rows = rowsOf(lights).join('/');
  if (DIGITS.includes(rows)) return String(DIGITS.indexOf(rows));
  return t('part.screen.lit', { count: rows.split('x').length - 1 });
}

function LiveScreen({ port }: LiveProps): JSX.Element {
  const liveCricket = useCricket();
  const lights = useFlashLimited(() => liveCricket.watchDevice('screen', port)?.lights ?? DARK);
  const says = useSignal<string | undefined>(undefined);
  const passing = useSignal<Lights | undefined>(undefined);
  const scroller = useRef(scrollerOf(''));
  useMotion('screen', port, (screen, time) => {
    const scroll = screen.scrollAt(time);
    if (scroll && scroll.says !== says.peek())
      scroller.current = scrollerOf(scroll.says, prefersReducedMotion());
    says.value = scroll?.says;
    passing.value = scroll && scroller.current(time - scroll.start);
    return scroll !== undefined;
  });
  const state = says.value ? shortened(says.value) : describeLights(lights);
  return (
    <Actuator kind="screen" port={port} state={state} spoken={says.value}>
      <ScreenArt lights={passing.value ?? lights} />
    </Actuator>
  );
}

const SMILE = readLights('.x.x./.x.x./...../x...x/.xxx.');

export const view: DeviceView = { Live: LiveScreen, Picture: () => <ScreenArt lights={SMILE} /> };
