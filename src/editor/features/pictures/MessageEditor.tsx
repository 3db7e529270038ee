import './pictures.css';
import { useSignal } from '@preact/signals';
import { Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { onOneLine } from '../../../language/message-text.ts';
import { explain } from '../../../language/messages.ts';
import { CHARACTER_TIME, charactersOf, DARK, IN_FONT } from '../../../parts/screen/lights.ts';
import { scrollerOf } from '../../../parts/screen/scroll.ts';
import { CompositionDialog } from '../../blocks/compositions/CompositionDialog.tsx';
import type { Opening } from '../../blocks/compositions/compositions.ts';
import { Footer } from '../../blocks/compositions/Footer.tsx';
import { OpenComposition } from '../../blocks/compositions/open-composition.ts';
import { Tool } from '../../blocks/compositions/Tool.tsx';
import { t } from '../../i18n/translate.ts';
import { ScreenArt } from '../../parts/screen/ScreenArt.tsx';
import { useStudio } from '../../studio/context.ts';
import { eachFrame } from '../../ui/frames.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { withChanged } from './source.ts';

/** Five minutes of scrolling. Text may have more. */
const MOST_CHARACTERS = 500;

/** Scrolls the message once, and again when it changes or `showing` does. */
function Preview({ says, showing }: { says: string; showing: number }): JSX.Element {
  const lights = useSignal(DARK);
  useLayoutEffect(() => {
    const [start, lightsAfter] = [performance.now(), scrollerOf(says, prefersReducedMotion())];
    return eachFrame(() => {
      const elapsed = performance.now() - start;
      lights.value = lightsAfter(elapsed);
      return elapsed < [...says].length * CHARACTER_TIME;
    });
  }, [says, showing]);
  return <ScreenArt lights={lights.value} />;
}

export function MessageEditor({ opening }: { opening: Opening }): JSX.Element {
  const studio = useStudio();
  const { openComposition, typing } = useMemo(
    () => ({ openComposition: new OpenComposition(studio, opening.key), typing: {} }),
    [],
  );
  const message = openComposition.definition.value;
  const text = message?.kind === 'message' ? message.text : '';
  const characters = charactersOf(text);
  const lacking = characters.find((character) => !IN_FONT.test(character));
  // The program has no space at the end of a message, but the box needs one between two words.
  const typed = useSignal(text);
  const showing = useSignal(0);
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (opening.startsAtName) return;
    box.current?.focus();
    box.current?.select();
  }, []);

  const write = (words: string): void => {
    typed.value = words;
    const now = openComposition.definition.peek();
    if (now?.kind === 'message')
      openComposition.change(withChanged(studio.project.program.peek(), { ...now, text: words }), typing);
  };
  const hint = t('pictures.message.hint', { seconds: (characters.length * CHARACTER_TIME) / 1000 });
  return (
    <CompositionDialog
      opening={opening}
      openComposition={openComposition}
      category="mine"
      play={() => showing.value++}
    >
      <div class="message-room">
        <Preview says={characters.join('')} showing={showing.value} />
        <div>
          <label>
            {t('pictures.message.text')}
            <input
              ref={box}
              value={onOneLine(typed.value) === text ? typed.value : text}
              maxLength={MOST_CHARACTERS}
              autocomplete="off"
              spellcheck={false}
              onInput={({ currentTarget }) => write(currentTarget.value)}
              onKeyDown={({ key }) => key === 'Enter' && showing.value++}
            />
          </label>
          <p role="status">
            {lacking && <Sentence text={explain({ code: 'not-in-font', word: lacking }, t)} />}
          </p>
        </div>
      </div>
      <Footer openComposition={openComposition} hint={hint} keysHint={hint}>
        <Tool icon={Play} label={t('pictures.message.again')} act={() => showing.value++} />
      </Footer>
    </CompositionDialog>
  );
}
