import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Invention } from '../../../../invention/invention.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import { useStudio } from '../../../studio/context.ts';
import { isCrowded, type Scene, stillScene } from '../paper/scene.tsx';
import type { Camera } from '../state/camera.ts';
import { Drawing, Sheet } from './Drawing.tsx';

interface Props {
  readonly invention: Invention;
  readonly camera: Camera;
  readonly children?: ComponentChildren;
}

function liveScene({ invention: live, project }: Runtime, invention: Invention, { pixel }: Camera): Scene {
  const still = stillScene(invention);
  const watch: Scene['watch'] = () => (project.invention.value === invention ? live.watch() : undefined);
  const poseOf: Scene['poseOf'] = (name) =>
    (name && live.isLetGo.value && watch()?.poseOf(name)) || still.poseOf(name);
  return { invention, pixel, isStill: false, watch, poseOf };
}

/** The open project's invention, alive, as a camera sees it. It fills its parent. The sheet lies apart, so that no frame paints it again. */
export function Viewport({ invention, camera, children }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const { runtime } = useStudio();
  const scene = useMemo(() => liveScene(runtime, invention, camera), [invention]);

  useLayoutEffect(() => {
    const element = svg.current?.parentElement;
    if (!element) return undefined;
    const measure = (): void => {
      camera.size.value = [element.clientWidth || 1, element.clientHeight || 1];
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    camera.element = element;
    measure();
    return () => observer.disconnect();
  }, []);

  const { world, isLetGo } = runtime.invention;
  return (
    <>
      <svg class="build-sheet" aria-hidden="true">
        <g transform={camera.transform} data-place="millimetres">
          <Sheet invention={invention} />
        </g>
      </svg>
      <svg
        ref={svg}
        class="build-viewport"
        data-has-world={!!world.value}
        data-is-let-go={isLetGo.value}
        data-is-crowded={isCrowded(invention)}
        aria-hidden="true"
      >
        <g transform={camera.transform}>
          <Drawing scene={scene}>{children}</Drawing>
        </g>
      </svg>
    </>
  );
}
