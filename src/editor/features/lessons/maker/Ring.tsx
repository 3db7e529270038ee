import { Check, MousePointerClick } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { keyOf } from '../../../../language/spelling.ts';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { Pointer } from '../card/Pointer.tsx';
import { Tour } from '../card/tour.ts';
import { Words } from '../card/Words.tsx';
import { listIn } from '../format/entries.ts';
import { LONGEST_LIST, placesByName } from '../format/places.ts';
import { valueIn, withValue } from './draft.ts';
import { Part, Removable } from './fields.tsx';
import { placeWords } from './labels.ts';
import type { Maker } from './maker.ts';
import { listenForPlaces, withPlace } from './pointing.ts';

function namesIn({ step }: Maker): string[] {
  return step ? listIn(valueIn(step, 'point')) : [];
}

/** For `Words`. While the step has a mistake, each place is looked up alone, so that the one at fault can be removed. */
export function placesIn(maker: Maker): string[] {
  const crickets = maker.opening?.start.map(({ name }) => name) ?? [];
  return namesIn(maker).map((name, index) => {
    const place = maker.study?.lesson?.steps[0].places[index] ?? placesByName(crickets).get(keyOf(name));
    return place ? placeWords(place, crickets) : name;
  });
}

function add(maker: Maker, name: string | undefined): void {
  const line = name && withPlace(namesIn(maker), name).join(', ');
  if (!line || line.length > LONGEST_LIST) {
    maker.trouble.value = t(line ? 'maker.ringFull' : 'maker.cannotPoint');
    return;
  }
  // The Cricket may have joined since the start was taken.
  const draft = name.startsWith('cricket ') ? maker.roomFor(maker.project()) : undefined;
  if (name !== namesIn(maker).at(-1))
    maker.changeStep((step) => withValue(step, 'point', line), undefined, draft);
}

/** Notes what is clicked, and shows the ring on the latest, as pupils will see it. */
export function Pointing({ maker }: { maker: Maker }): JSX.Element | null {
  const { studio } = maker;
  const places = maker.study?.lesson?.steps[0].places.slice(-1) ?? [];
  const tour = useMemo(() => new Tour(studio, { words: '', blocks: '', places }, false), [maker.study]);
  useLayoutEffect(() => listenForPlaces(studio, (name) => add(maker, name)), [maker]);
  return <Pointer tour={tour} />;
}

export function Ring({ maker }: { maker: Maker }): JSX.Element {
  const isPointing = maker.isPointing.value;
  const remove = (index: number): void =>
    maker.changeStep((step) => withValue(step, 'point', namesIn(maker).toSpliced(index, 1).join(', ')));
  return (
    <Part title={t('maker.ring')}>
      <Button
        icon={isPointing ? Check : MousePointerClick}
        iconSize={20}
        look={isPointing ? 'primary' : ''}
        label={t(isPointing ? 'maker.donePointing' : 'maker.point')}
        onClick={() => (maker.isPointing.value = !isPointing)}
      />
      <ol class="maker-places">
        {placesIn(maker).map((words, index) => (
          <li key={`${index} ${words}`}>
            <Removable name={words.replaceAll('`', '')} onRemove={() => remove(index)}>
              <Words text={words} />
            </Removable>
          </li>
        ))}
      </ol>
    </Part>
  );
}
