import { Redo2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { LookFrom } from '../floor/LookFrom.tsx';
import { TOOLS } from '../floor/tools.ts';
import { ARROW } from '../hand/arrow.tsx';
import { SCISSORS } from '../hand/scissors.tsx';
import { STAMPER } from '../hand/stamper.tsx';
import { useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';

function ToolButton({ tool, look }: { tool: BuildTool; look: string }): JSX.Element {
  const builder = useBuilder();
  const take = ({ detail }: MouseEvent): void => {
    // First, so that a tool's window gives the focus back to the mat.
    if (detail === 0) builder.goToMat();
    builder.choose(tool === ARROW ? undefined : tool);
  };
  return (
    <button
      type="button"
      class={look}
      data-tool={tool.id}
      data-place={`build:${tool.id}`}
      aria-pressed={(builder.tool.value ?? ARROW) === tool}
      onClick={take}
    >
      <tool.Icon />
      {t(tool.name)}
    </button>
  );
}

/** The tools that make pieces and join them. */
export function ToolShelf(): JSX.Element {
  const tools = TOOLS[useBuilder().invention.value.view];
  const groups = (['make', 'floor', 'join'] as const).filter((group) =>
    tools.some((tool) => tool.group === group),
  );
  return (
    <div class="build-shelf">
      {groups.map((group) => (
        <section key={group} aria-label={t(`build.groups.${group}`)}>
          <h2>{t(`build.groups.${group}`)}</h2>
          {tools.map(
            (tool) => tool.group === group && <ToolButton key={tool.id} tool={tool} look="build-tool" />,
          )}
        </section>
      ))}
      <LookFrom />
    </div>
  );
}

/** The tools that the blocks have too. */
export function HandTools(): JSX.Element {
  const builder = useBuilder();
  const { canUndo, canRedo } = builder.studio.project.history;
  return (
    <fieldset class="toolbar" aria-label={t('tools.toolbar')}>
      {[ARROW, SCISSORS, STAMPER].map((tool) => (
        <ToolButton key={tool.id} tool={tool} look="tool" />
      ))}
      {(['undo', 'redo'] as const).map((direction) => (
        <Button
          key={direction}
          class="tool"
          icon={direction === 'undo' ? Undo2 : Redo2}
          label={direction === 'undo' ? t('tools.undo') : t('tools.redo')}
          data-place={`build:${direction}`}
          data-repeats
          aria-disabled={!(direction === 'undo' ? canUndo : canRedo).value}
          onClick={() => builder.travel(direction)}
        />
      ))}
    </fieldset>
  );
}
