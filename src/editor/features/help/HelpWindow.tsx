import './help.css';
import { Plus, WandSparkles, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Input } from '../../../parts/shared/word.ts';
import { wordHiddenIn } from '../../../project/copy-stack.ts';
import { CATEGORY_COLOURS } from '../../blocks/categories.ts';
import { BlockEditor } from '../../blocks/editor.ts';
import { rememberFocus } from '../../blocks/focus.ts';
import { ExampleBlocks } from '../../blocks/running/example-blocks.ts';
import { HelpRequest } from '../../blocks/tools/help-request.ts';
import { languageCode, t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Button, IconButton } from '../../ui/buttons.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { ExampleMat } from './ExampleMat.tsx';
import { Example } from './example.ts';
import { Keys } from './Keys.tsx';
import { type Topic, topicOf } from './topic.ts';

function describe({ role, range, default: start = 0 }: Input): string {
  const name = t(`blocks.inputs.${role}`);
  return range
    ? t('tools.help.inputInRange', { name, low: range[0], high: range[1], start })
    : t('tools.help.input', { name, start });
}

/** It is not modal, so that the child can go on building beside it. */
function HelpWindow({ topic }: { topic: Topic }): JSX.Element {
  const studio = useStudio();
  const request = studio.get(HelpRequest);
  const dialog = useRef<HTMLDialogElement>(null);
  const picture = useRef<HTMLDivElement>(null);
  const [example, setExample] = useState<Example>();

  useLayoutEffect(() => {
    if (!picture.current) return undefined;
    const restoreFocus = rememberFocus();
    dialog.current?.show();
    const blocks = new ExampleBlocks(picture.current, topic.example);
    const shown = blocks.job && new Example(studio, blocks.job, blocks);
    setExample(shown);
    return () => {
      shown?.close();
      blocks.dispose();
      if (!request.about.peek()) restoreFocus();
    };
  }, [topic]);

  const close = (): void => request.close();
  const run = (): void => {
    example?.start();
    // In a low window the devices are out of sight below.
    dialog.current?.scrollTo({ top: dialog.current.scrollHeight });
  };
  const add = (): void => {
    const word = wordHiddenIn(studio.project.program.peek(), topic.example);
    if (word) {
      studio.notices.showToast(t('tools.help.meetsOwnName', { word }));
      return;
    }
    close();
    studio.get(BlockEditor).add(topic.example);
  };
  return (
    <dialog
      ref={dialog}
      class="help"
      aria-labelledby="help-title"
      style={{ '--colour': CATEGORY_COLOURS[topic.category] }}
    >
      <div class="help-heading">
        <h2 id="help-title">
          <span class="visually-hidden">{t('tools.help.title')} </span>
          {topic.title}
        </h2>
        <IconButton icon={X} label={t('tools.close')} onClick={close} />
      </div>
      <p>{topic.help}</p>
      {topic.word && (
        <p class="help-word">
          <Sentence text={t('tools.help.inText', { word: topic.word })} />
        </p>
      )}
      {topic.inputs.length > 0 && (
        <ul>
          {topic.inputs.map((input, index) => (
            <li key={index}>{describe(input)}</li>
          ))}
        </ul>
      )}
      <Keys />
      <div class="help-example" role="img" aria-label={t('tools.help.example', { program: topic.example })}>
        <div ref={picture} inert />
      </div>
      {example && <ExampleMat key={example} example={example} />}
      <div class="help-buttons">
        <Button look="primary" icon={WandSparkles} iconSize={20} label={t('tools.help.run')} onClick={run} />
        <Button icon={Plus} iconSize={20} label={t('tools.help.add')} onClick={add} />
      </div>
    </dialog>
  );
}

/** The window, while Help has been asked about some block. */
export function Help(): JSX.Element | null {
  const shape = useStudio().get(HelpRequest).about.value;
  const topic = useMemo(() => shape && topicOf(shape), [shape, languageCode.value]);
  return topic ? <HelpWindow topic={topic} /> : null;
}
