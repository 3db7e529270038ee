import { batch, type Signal, signal, untracked } from '@preact/signals-core';
import type { DataRun } from '../../project/data.ts';
import type { Project } from '../../project/project.ts';
import { readUnchecked, writeProject } from '../../project/project-text.ts';
import type { Refusal } from '../../project/refusal.ts';
import { attempt } from '../browser/attempt.ts';
import { fetchModule } from '../browser/fetch-module.ts';
import { t } from '../i18n/translate.ts';
import type { ProjectData } from './data/project-data.ts';
import { currentChild } from './names.ts';
import type { Notices } from './notices.ts';
import type { OpenProject } from './open-project.ts';
import { starterProject } from './starter.ts';
import { ProjectStore } from './storage/project-store.ts';
import { beginSitting, type Sitting, type Stored } from './storage/sitting.ts';

/** Each tab comes back to its own project after a reload. */
const OPEN_KEY = 'katydid-open';
/** Storage that has not answered by then is not waited for. */
const STORAGE_TIMEOUT = 4000;

type ReadProject = (text: string) => Project | Refusal;

const loadFileFormat = (): Promise<{ readProject: ReadProject }> => import('../../project/file-format.ts');

/** Reading an invention takes code that is not in the first load, so it is fetched only for a project that has one. */
async function readStored({ text }: Stored): Promise<Project | Refusal> {
  const read = readUnchecked(text);
  if ('cause' in read) return read;
  const { invention, data: _data, ...project } = read;
  return invention ? (await fetchModule(loadFileFormat)).readProject(text) : project;
}

/** Opens projects from the browser's storage, and stores each change to the one that is open. */
export class Session {
  readonly store = new ProjectStore((forked, id) => this.onFork(forked, id));
  readonly openId: Signal<string> = signal('');
  /** The id of the child who is making. */
  readonly child: Signal<string> = signal(currentChild());
  /** What has been collected. It comes after the first screen. */
  readonly data: Signal<ProjectData | undefined> = signal(undefined);
  private sitting: Sitting = beginSitting();
  private savedText = '';
  private savedEdits = 0;
  private latestRequest = 0;

  constructor(
    private readonly project: OpenProject,
    private readonly notices: Notices,
  ) {}

  /** The project and the sitting change in one step, so no project can be saved under another's id. */
  open({ data, ...project }: Project, from?: Stored): void {
    this.latestRequest++;
    this.project.settled();
    batch(() => {
      this.sitting = beginSitting(from);
      this.savedText = from?.text ?? '';
      this.remember(this.sitting.id);
      this.data.peek()?.open(this.sitting.id, data);
      // Copies, so that its Crickets count as new ones even if this very project was open before.
      this.project.history.reset(structuredClone(project));
      this.project.openings.value = this.project.openings.peek() + 1;
      this.saveChanges(project, false);
    });
  }

  /** Of a project together with its data. */
  statusOf(id: string): 'saved' | 'saving' | 'failed' {
    const status = this.store.statusOf(id);
    return status === 'failed' ? status : (this.data.value?.store.statusOf(id) ?? status);
  }

  /** What a project has collected. Storage that has stalled is not waited for. */
  async runsOf(id: string): Promise<readonly DataRun[]> {
    return (await this.data.peek()?.runsOf(id, this.store.isStalled.peek())) ?? [];
  }

  /** Reads it afresh, since another tab may have changed it. False if it is damaged or gone. */
  async openById(id: string): Promise<boolean> {
    const request = ++this.latestRequest;
    const before = this.savedText;
    const entry = (await this.store.list()).find((stored) => stored.id === id);
    const project = entry && (await readStored(entry));
    const isOpenAlready = id === this.openId.peek() && (entry?.text === before || this.savedText !== before);
    if (request !== this.latestRequest || isOpenAlready) return true;
    return !!project && this.openEntry(entry, () => project);
  }

  openEntry(entry: Stored, read: ReadProject): boolean {
    const project = read(entry.text);
    if (!('cause' in project)) this.open(project, entry);
    return !('cause' in project);
  }

  /** Opens a project, and from then on saves every change. */
  async start(shared: Project | undefined): Promise<void> {
    await this.resume(shared);
    this.project.history.present.subscribe((project) =>
      untracked(() => this.saveChanges(project, this.project.history.edits === this.savedEdits)),
    );
    this.guardAgainstLeaving();
  }

  /** Opens this tab's project, or the child's latest, or on her first visit the starter. */
  async resume(shared?: Project): Promise<void> {
    let timer: number | undefined;
    const tooLong = new Promise<Stored[]>((resolve) => {
      timer = window.setTimeout(() => {
        this.store.isStalled.value = true;
        resolve(this.store.listNow());
      }, STORAGE_TIMEOUT);
    });
    const entries = (
      await Promise.race([this.store.recover().then(() => this.store.list()), tooLong])
    ).filter(({ isBinned }) => !isBinned);
    clearTimeout(timer);

    const ownId = attempt(() => sessionStorage.getItem(OPEN_KEY));
    const [wanted, ...others] = [...entries.filter(({ id }) => id === ownId), ...entries];
    if (shared) {
      this.open(shared);
    } else if (!wanted || !(await this.openFirstOf([wanted]))) {
      if (wanted) this.notices.showAlert(t('projects.lastWasDamaged'));
      if (!(await this.openFirstOf(others))) this.open(starterProject());
    }
  }

  private async openFirstOf(entries: readonly Stored[]): Promise<boolean> {
    for (const entry of entries) {
      const project = await readStored(entry).catch(() => undefined);
      if (project && this.openEntry(entry, () => project)) return true;
    }
    return false;
  }

  private remember(id: string): void {
    this.openId.value = id;
    attempt(() => sessionStorage.setItem(OPEN_KEY, id));
  }

  private saveChanges(project: Project, isIncidental: boolean): void {
    this.savedEdits = this.project.history.edits;
    const written = writeProject(project);
    if (written === this.savedText) return;
    this.savedText = written;
    this.store.put(this.sitting, { text: written, savedAt: Date.now(), isBinned: false, isIncidental });
  }

  private onFork(forked: Sitting, id: string): void {
    this.notices.showAlert(t('projects.forked'));
    void this.data.peek()?.fork(forked.id, id, forked === this.sitting);
    if (forked !== this.sitting) return;
    this.sitting = { token: forked.token, id };
    this.remember(id);
    this.project.history.rewrite((project) => ({
      ...project,
      name: t('projects.fromOtherTab', { name: project.name }),
    }));
  }

  private guardAgainstLeaving(): void {
    const saveNow = (): void => {
      this.project.settled();
      this.store.saveNow();
    };
    document.addEventListener('visibilitychange', () => document.hidden && saveNow());
    window.addEventListener('pagehide', saveNow);

    window.addEventListener('beforeunload', (event) => {
      if (this.project.history.edits > 0 && this.store.failures.peek().length > 0) event.preventDefault();
    });
  }
}
