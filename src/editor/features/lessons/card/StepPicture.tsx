import type { ComponentChildren, JSX } from 'preact';
import { useStudio } from '../../../studio/context.ts';
import { BlockPicture } from './BlockPicture.tsx';

interface StepPictureProps {
  readonly program: string;
  /** The picture of an invention, if the step has one. */
  readonly children?: ComponentChildren;
  onGrab(): void;
}

/** Blocks, or in the text view their text. A child who tries to drag the picture is shown the real thing. */
export function StepPicture({ program, children, onGrab }: StepPictureProps): JSX.Element {
  const isTyped = useStudio().view.value === 'text';
  if (!program && !children) return <div />;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll
    <div class="lesson-picture" tabIndex={0}>
      {children && <div onPointerDown={onGrab}>{children}</div>}
      {program && isTyped && <pre>{program}</pre>}
      {program && !isTyped && (
        <div onPointerDown={onGrab}>
          <BlockPicture program={program} />
        </div>
      )}
    </div>
  );
}
