import { type Signal, signal, untracked } from '@preact/signals';
import { Notices } from '../model/notices.ts';
import { OpenProject } from '../model/open-project.ts';
import { Session } from '../model/session.ts';
import { Runtime } from '../runtime/runtime.ts';
import { DockState } from './dock.ts';
import { RoomView } from './room-view.ts';
import { Tools } from './tools.ts';
import { Windows } from './windows.ts';

/** State that belongs to one feature, or to the blocks. */
type Service<Instance> = new (studio: Studio) => Instance;

/**
 * One open project, with its Crickets and all that the screen shows of it. Features get it as an argument,
 * or from `useStudio`. Two studios share nothing.
 */
export class Studio {
  readonly project = new OpenProject();
  readonly notices = new Notices();
  /** Nothing is stored until it has been started. */
  readonly session = new Session(this.project, this.notices);
  readonly runtime = new Runtime(this.project, this.notices);
  readonly view: Signal<'blocks' | 'text'> = signal('blocks');
  /** The Build view lies over the program and the table. */
  readonly isBuilding: Signal<boolean> = signal(false);
  readonly tools = new Tools();
  readonly dock = new DockState();
  readonly windows = new Windows(this.notices);
  readonly roomView = new RoomView(this.runtime);
  private readonly services = new Map<Service<unknown>, unknown>();
  /** No other studio on the page has been clicked or focused since this one was. */
  private isInUse = true;

  /** `element` is what it is drawn in. */
  constructor(readonly element: HTMLElement) {
    element.dataset.studio = '';
    // An example's guide and a lesson's card both start from the program.
    this.project.openings.subscribe(() => (this.isBuilding.value = false));
    const follow = ({ target }: Event): void => {
      const used = target instanceof Element && target.closest('[data-studio]');
      if (used) this.isInUse = used === element;
    };
    for (const type of ['pointerdown', 'focusin', 'dragover', 'drop'])
      window.addEventListener(type, follow, true);
  }

  /** Hears an event anywhere on the page, before its target does, unless another studio is in use. Returns the way to stop. */
  listen<Type extends keyof WindowEventMap>(
    type: Type,
    hear: (event: WindowEventMap[Type]) => void,
  ): () => void {
    const listener = (event: WindowEventMap[Type]): unknown => this.isInUse && hear(event);
    window.addEventListener(type, listener, true);
    return () => window.removeEventListener(type, listener, true);
  }

  /** This studio's one instance of a class, made when it is first asked for. */
  get<Instance>(service: Service<Instance>): Instance {
    if (!this.services.has(service))
      this.services.set(
        service,
        untracked(() => new service(this)),
      );
    return this.services.get(service) as Instance;
  }
}
