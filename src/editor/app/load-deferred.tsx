import { type Signal, signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { loadAllMessages } from '../i18n/choice.ts';
import { t } from '../i18n/translate.ts';
import { useStudio } from '../studio/context.ts';
import type { Studio } from '../studio/studio.ts';

type Deferred = typeof import('./deferred.ts');

/** What the first screen can do without. It is fetched as soon as the blocks are showing. */
export class DeferredCode {
  readonly connected: Signal<Deferred | undefined> = signal(undefined);
  /** It is small, and does not wait for the rest. */
  readonly table: Signal<typeof import('../features/table/Table.tsx') | undefined> = signal(undefined);

  constructor(private readonly studio: Studio) {}

  fetch(): Promise<Deferred | undefined> {
    return this.withMessages(import('./deferred.ts'));
  }

  /** Gives nothing, and tells the child, if it can't be fetched. */
  withMessages<Module>(fetching: Promise<Module>): Promise<Module | undefined> {
    return Promise.all([fetching, loadAllMessages()]).then(
      ([module]) => module,
      () => this.tellOfFailure(),
    );
  }

  async connect(): Promise<void> {
    const table = import('../features/table/Table.tsx').catch(() => this.tellOfFailure());
    const deferred = this.fetch();
    this.table.value = await table;
    this.connected.value = await deferred;
    this.connected.peek()?.connect(this.studio);
  }

  /** A browser may remember that an address failed, until the page is loaded again. */
  private tellOfFailure(): undefined {
    const reload = { label: t('projects.reload'), act: () => location.reload() };
    this.studio.notices.showAlert(t('shell.partlyLoaded'), reload);
  }
}

interface LaterProps {
  /** Holds its place, so that its neighbours do not move under a pointer. */
  readonly meanwhile?: JSX.Element;
  children(deferred: Deferred): ComponentChildren;
}

/** Draws its children once the deferred code has come. */
export function Later({ meanwhile, children }: LaterProps): JSX.Element {
  const deferred = useStudio().get(DeferredCode).connected.value;
  return <>{deferred ? children(deferred) : meanwhile}</>;
}
