import type { JSX } from 'preact';
import { NoteBody } from '../../../ui/NoteBody.tsx';
import { Beside } from '../paper/Beside.tsx';
import { useBuilder } from '../state/builder.ts';

export function Message(): JSX.Element {
  const builder = useBuilder();
  const { message } = builder;
  const saying = message.value;
  const close = (): void => {
    message.value = undefined;
    // Its button has gone with the keyboard's focus.
    builder.focusMat();
  };
  const { x = 0, y = 0 } = saying?.spot ?? {};
  return (
    <div role="alert">
      {saying && (
        <Beside class={`note ${saying.tone}`} bounds={{ left: x, right: x, top: y, bottom: y }} gap={26}>
          <NoteBody saying={saying} onFix={close} onClose={close} />
        </Beside>
      )}
    </div>
  );
}
