import './pictures.css';
import { ArrowLeftRight, Contrast, Eraser, RotateCw } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { stemOf, tidyName } from '../../../language/names.ts';
import { keyOf } from '../../../language/spelling.ts';
import { DARK, type Lights, lightAt, PLACES, readLights, SIDE } from '../../../parts/screen/lights.ts';
import { CompositionDialog } from '../../blocks/compositions/CompositionDialog.tsx';
import type { Opening } from '../../blocks/compositions/compositions.ts';
import { Footer } from '../../blocks/compositions/Footer.tsx';
import { OpenComposition } from '../../blocks/compositions/open-composition.ts';
import { Tool } from '../../blocks/compositions/Tool.tsx';
import { freshName } from '../../blocks/naming.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Grid } from './Grid.tsx';
import { READY_PICTURES, type ReadyPicture } from './ready-pictures.ts';
import { withChanged } from './source.ts';

const LAST = SIDE - 1;

/** A picture whose lights are on where `isOn` says. */
function drawn(isOn: (x: number, y: number) => number | boolean): Lights {
  return readLights(PLACES.flatMap((y) => PLACES.map((x) => (isOn(x, y) ? 'x' : '.'))).join(''));
}

function Miniature({ lights }: { lights: Lights }): JSX.Element {
  const path = PLACES.flatMap((y) => PLACES.map((x) => (lights & lightAt(x, y) ? `M${x} ${y}h0` : '')));
  return (
    <svg viewBox="-1 -1 6 6" aria-hidden="true">
      <path d={path.join('')} />
    </svg>
  );
}

export function PictureEditor({ opening }: { opening: Opening }): JSX.Element {
  const studio = useStudio();
  const { program } = studio.project;
  const openComposition = useMemo(() => new OpenComposition<Lights>(studio, opening.key), []);
  const picture = openComposition.definition.value;
  const lights = openComposition.draft.value ?? (picture?.kind === 'picture' ? picture.lights : DARK);
  const readyOnes = (Object.keys(READY_PICTURES) as ReadyPicture[]).map((key) => ({
    label: t(`pictures.ready.${key}`),
    lights: readLights(READY_PICTURES[key]),
  }));

  const write = (changed: Lights, gesture?: object): void => {
    const now = openComposition.definition.peek();
    if (now?.kind === 'picture')
      openComposition.change(withChanged(program.peek(), { ...now, lights: changed }), gesture);
  };
  /** It takes the ready picture's name too, unless the child has given it one. */
  const pick = (ready: (typeof readyOnes)[number]): void => {
    const isCalled = (label: string): boolean =>
      stemOf(keyOf(tidyName(label))) === stemOf(picture?.name.key ?? '');
    const isUnnamed =
      isCalled(t('pictures.picture.freshName')) ||
      readyOnes.some((each) => each.lights === lights && isCalled(each.label));
    const gesture = {};
    write(ready.lights, gesture);
    if (isUnnamed && !isCalled(ready.label))
      openComposition.rename(freshName(program.peek(), tidyName(ready.label), 'stack'), gesture);
  };

  return (
    <CompositionDialog opening={opening} openComposition={openComposition} category="mine">
      <div class="picture-room">
        <Grid lights={lights} onDraft={(draft) => (openComposition.draft.value = draft)} onChange={write} />
        <fieldset class="ready-pictures">
          <legend>{t('pictures.readyOnes')}</legend>
          {readyOnes.map((ready) => (
            <button
              key={ready.label}
              type="button"
              title={ready.label}
              aria-label={ready.label}
              aria-pressed={ready.lights === lights}
              onClick={() => pick(ready)}
            >
              <Miniature lights={ready.lights} />
            </button>
          ))}
        </fieldset>
      </div>
      <Footer openComposition={openComposition} hint={t('pictures.hint')} keysHint={t('pictures.keysHint')}>
        <Tool icon={Eraser} label={t('pictures.clear')} isSpent={lights === DARK} act={() => write(DARK)} />
        <Tool
          icon={Contrast}
          label={t('pictures.invert')}
          act={() => write(drawn((x, y) => !(lights & lightAt(x, y))))}
        />
        <Tool
          icon={ArrowLeftRight}
          label={t('pictures.flip')}
          act={() => write(drawn((x, y) => lights & lightAt(LAST - x, y)))}
        />
        <Tool
          icon={RotateCw}
          label={t('pictures.turn')}
          repeats
          act={() => write(drawn((x, y) => lights & lightAt(y, LAST - x)))}
        />
      </Footer>
    </CompositionDialog>
  );
}
