import { Redo2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { ARROW } from '../hand/arrow.tsx';
import { SCISSORS } from '../hand/scissors.tsx';
import { STAMPER } from '../hand/stamper.tsx';
import { JOIN_TOOLS } from '../join/tools.ts';
import { MAKE_TOOLS } from '../make/tools.ts';
import { useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';

function ToolButton({ tool, look }: { tool: BuildTool; look: string }): JSX.Element {
  const builder = useBuilder();
  return (
    <button
      type="button"
      class={look}
      data-tool={tool.id}
      aria-pressed={(builder.tool.value ?? ARROW) === tool}
      onClick={() => builder.choose(tool === ARROW ? undefined : tool)}
    >
      <tool.Icon />
      {t(tool.name)}
    </button>
  );
}

/** The tools that make pieces and join them. */
export function ToolShelf(): JSX.Element {
  const tools = [...MAKE_TOOLS, ...JOIN_TOOLS];
  return (
    <div class="build-shelf">
      {(['make', 'join'] as const).map((group) => (
        <section key={group} aria-label={t(`build.groups.${group}`)}>
          <h2>{t(`build.groups.${group}`)}</h2>
          {tools.map(
            (tool) => tool.group === group && <ToolButton key={tool.id} tool={tool} look="build-tool" />,
          )}
        </section>
      ))}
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
          data-repeats
          aria-disabled={!(direction === 'undo' ? canUndo : canRedo).value}
          onClick={() => builder.travel(direction)}
        />
      ))}
    </fieldset>
  );
}
