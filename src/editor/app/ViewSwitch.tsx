import { FileText, Hammer, Puzzle } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../i18n/translate.ts';
import logo from '../icon.svg';
import { useStudio } from '../studio/context.ts';
import { Panes } from '../studio/panes.ts';

const VIEWS = [
  { name: 'blocks', label: 'shell.blocks', Icon: Puzzle },
  { name: 'text', label: 'shell.text', Icon: FileText },
  { name: 'build', label: 'shell.build', Icon: Hammer },
] as const;

type View = (typeof VIEWS)[number]['name'] | 'table';

/** On a compact page the table has a tab too, which bears the Cricket's name. */
export function ViewSwitch(): JSX.Element {
  const studio = useStudio();
  const { isBuilding, project, roomView, runtime, view } = studio;
  const { compact, isTableChosen, showsTable } = studio.get(Panes);
  const shown = isBuilding.value ? 'build' : compact.value && showsTable.value ? 'table' : view.value;

  function show(name: View): void {
    if (name === 'build' || name === 'table') project.settled();
    else {
      view.value = name;
      if (compact.peek() && roomView.isShown.peek()) roomView.showProgramOf(runtime.facing.peek());
    }
    isBuilding.value = name === 'build';
    isTableChosen.value = name === 'table';
  }

  const tab = (name: View, picture: JSX.Element, label: string): JSX.Element => (
    <button
      key={name}
      data-place={`view:${name}`}
      type="button"
      aria-pressed={shown === name}
      onClick={() => show(name)}
    >
      {picture}
      <span dir="auto">{label}</span>
    </button>
  );
  return (
    <fieldset class="view-switch" aria-label={t('shell.views')}>
      {VIEWS.map(({ name, label, Icon }) => tab(name, <Icon size={20} aria-hidden />, t(label)))}
      {compact.value &&
        tab('table', <img src={logo} alt="" width={20} height={20} />, runtime.facing.value.name.value)}
    </fieldset>
  );
}
