import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Spot } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { xy } from '../paper/follow.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Point } from '../state/tool.ts';
import { PlanPreview, wordsOf } from './PlanPreview.tsx';
import type { Plan, Rule } from './rules/plan.ts';

/** A joint with two ends can be dragged out, or made with two clicks. */
class FirstClick {
  readonly spot: Signal<Spot | undefined> = signal(undefined);
}

/** Makes the joint, or says why not. */
export function carryOut(builder: Builder, plan: Plan): boolean {
  const { result, spot } = plan;
  if (!result) builder.say(spot, wordsOf(plan));
  else if (builder.edit(() => result)) {
    builder.studio.notices.announce(wordsOf(plan));
    return true;
  }
  return false;
}

function Overlay({ rule }: { rule: Rule }): JSX.Element | null {
  const builder = useBuilder();
  const { pointer, gesture, invention, camera, message } = builder;
  const first = builder.studio.get(FirstClick).spot.value;
  const to = pointer.value ?? (first && builder.pointAt(first, 'finger'));
  if (!to || message.value) return null;
  const from = first ?? gesture.value?.start ?? to;
  const plan = rule(invention.value, camera.keepOnMat(from), camera.keepOnMat(to), to.reach);
  return (
    <>
      <PlanPreview plan={plan} />
      {!plan.result && from !== to && (
        <g stroke="var(--focus)" stroke-linecap="round">
          <path d={`M${xy(from)}L${xy(to)}`} stroke-width={2.5 * to.pixel} stroke-dasharray={6 * to.pixel} />
          <path d={`M${xy(from)}h0`} stroke-width={12 * to.pixel} />
        </g>
      )}
    </>
  );
}

type JointName = 'pin' | 'glue' | 'gear' | 'belt' | 'string' | 'spring' | 'slide';

export function joiningTool(id: JointName, Icon: BuildTool['Icon'], rule: Rule): BuildTool {
  function finish(builder: Builder, start: Point, end: Point): void {
    const { spot: first } = builder.studio.get(FirstClick);
    const { camera } = builder;
    const from = camera.keepOnMat(first.peek() ?? start);
    const plan = rule(builder.invention.peek(), from, camera.keepOnMat(end), end.reach);
    first.value = plan.says === 'more' ? from : undefined;
    if (plan.says !== 'more') carryOut(builder, plan);
  }

  return {
    id,
    group: 'join',
    name: `build.joints.${id}`,
    Icon,
    hint: (builder) =>
      builder.studio.get(FirstClick).spot.value ? t('build.joinHints.second') : t(`build.joinHints.${id}`),
    down: (builder, start) => ({ up: (end) => finish(builder, start, end) }),
    cancel(builder) {
      const { spot } = builder.studio.get(FirstClick);
      const hadOne = spot.peek() !== undefined;
      spot.value = undefined;
      return hadOne;
    },
    Overlay: () => <Overlay rule={rule} />,
  };
}
