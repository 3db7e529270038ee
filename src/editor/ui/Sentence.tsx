import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { withoutMarks } from '../i18n/direction.ts';

/** Gives the label of the block that a word stands for, where that has to be said too. */
export const CodeLabels = createContext<(code: string) => string | undefined>(() => undefined);

function Code({ code, sentence }: { code: string; sentence: string }): JSX.Element {
  const label = useContext(CodeLabels)(code);
  return (
    <>
      <code>{code}</code>
      {label && !sentence.includes(label) && ` (${label})`}
    </>
  );
}

/** A message, with what stands between backticks set as code. It all stays text. */
export function Sentence({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text
        .split('`')
        .map((part, index) =>
          index % 2 === 1 ? <Code key={index} code={withoutMarks(part)} sentence={text} /> : part,
        )}
    </>
  );
}
