import type { JSX } from 'preact';
import { type Invention, matSizeOf } from '../../../invention/invention.ts';
import { keyOf } from '../../../language/spelling.ts';
import type { Project } from '../../../project/project.ts';
import { languageCode, t } from '../../i18n/translate.ts';
import type { Artists } from './artists.ts';
import { Heading, Programs } from './BlockPages.tsx';
import { type Fixing, solidAmong } from './cut-outs.ts';

/** In millimetres of the mat. */
const GROUND_SHOWN = 12;

interface Props {
  readonly project: Project;
  readonly invention: Invention;
  readonly fixings: readonly Fixing[];
  readonly artists: Artists;
}

function listOf(names: readonly (string | null)[]): string {
  return new Intl.ListFormat(languageCode.value).format(names.map((name) => name ?? t('print.board')));
}

function Assembled({ invention, fixings, artists: { Whole } }: Props): JSX.Element {
  const [width, height] = matSizeOf(invention);
  return (
    <svg
      class="print-assembled"
      viewBox={`0 ${-height} ${width} ${height + GROUND_SHOWN}`}
      aria-hidden="true"
    >
      <g transform="scale(1 -1)">
        <Whole invention={invention} />
      </g>
      {fixings.map(({ number, x, y }) => (
        <text
          key={number}
          class="print-number"
          transform={`translate(${x} ${-y}) scale(${width / 150})`}
          x="1.6"
          y="-1.2"
        >
          {number}
        </text>
      ))}
    </svg>
  );
}

function deviceName({ project: { crickets }, invention }: Props, part: number): string | undefined {
  const { cricket = crickets[0].name, port = 'a' } = invention.parts[part] ?? {};
  const owner = crickets.find(({ name }) => keyOf(name) === keyOf(cricket));
  if (port === 'board') return owner?.body === 'microbit' ? t('part.microbit.name') : undefined;
  const kind = owner?.ports[port];
  if (!kind) return undefined;
  const device = t(`part.${kind}.name`);
  return crickets.length > 1
    ? t('print.deviceOf', { device, port, name: owner.name })
    : t('print.device', { device, port });
}

function thingsNeeded(props: Props): string[] {
  const { invention, fixings } = props;
  const [width, height] = matSizeOf(invention);
  const pieces = solidAmong(invention.pieces);
  const materials = new Set(pieces.map(({ material = 'card' }) => material));
  const count = (type: string): number => invention.joints.filter((joint) => joint.type === type).length;
  const pins = fixings.filter(({ type }) => type === 'pin').length;
  return [
    t(`print.needs.${invention.view}`, { width, height }),
    ...[...materials].map((wanted) => {
      const names = pieces.filter(({ material = 'card' }) => material === wanted).map(({ name }) => name);
      return t('print.needs.material', {
        material: t(`build.materials.${wanted}.name`),
        names: listOf(names),
      });
    }),
    ...(invention.tape?.length ? [t('print.needs.tape')] : []),
    ...(pins > 0 ? [t('print.needs.pin', { count: pins })] : []),
    ...(['glue', 'string', 'spring', 'belt', 'slide'] as const).flatMap((type) =>
      count(type) > 0 ? t(`print.needs.${type}`, { count: count(type) }) : [],
    ),
    ...invention.parts.flatMap((_, part) => deviceName(props, part) ?? []),
  ];
}

function fixingStep(props: Props, fixing: Fixing): string {
  const { type, through, reaches, part, x, y } = fixing;
  const names = listOf(through);
  const step =
    type === 'pin'
      ? t('print.steps.pin', { names })
      : type === 'shaft'
        ? t('print.steps.shaft', { names, device: deviceName(props, part ?? 0) ?? t('part.motor.name') })
        : reaches
          ? t(`print.steps.${type}`, { names, other: reaches.number, length: Math.round(reaches.length) })
          : t('print.steps.otherEnd', { names });
  return through.includes(null)
    ? `${step} ${t('print.steps.where', { x: Math.round(x), y: Math.round(y) })}`
    : step;
}

/** What is joined or placed with no hole. */
function otherSteps(props: Props): string[] {
  const { pieces, joints, parts } = props.invention;
  const fixed = solidAmong(pieces)
    .filter((piece) => piece.fixed)
    .map(({ name }) => name);
  return [
    ...(fixed.length > 0 ? [t('print.steps.fixed', { names: listOf(fixed) })] : []),
    ...joints.flatMap(({ type, between }) =>
      type === 'pin' || type === 'string' || type === 'spring'
        ? []
        : t(`print.steps.${type}`, { names: listOf(between) }),
    ),
    ...parts.flatMap(({ on, x, y }, part) => {
      const device = deviceName(props, part);
      if (!device) return [];
      const step = t('print.steps.part', { device, names: listOf([on ?? null]) });
      return on ? step : `${step} ${t('print.steps.where', { x: Math.round(x), y: Math.round(y) })}`;
    }),
  ];
}

/** The assembled picture, the parts list, the steps, the wiring and the blocks. */
export function Instructions(props: Props): JSX.Element {
  const { project, fixings, artists } = props;
  return (
    <article class="print-page print-text">
      <Heading project={project} />
      <Assembled {...props} />
      <div class="print-columns">
        <section>
          <h2>{t('print.needs')}</h2>
          <ul>
            {thingsNeeded(props).map((thing, index) => (
              <li key={index}>{thing}</li>
            ))}
          </ul>
        </section>
        <section>
          <h2>{t('print.steps')}</h2>
          <ol>
            {fixings.map((fixing) => (
              <li key={fixing.number}>{fixingStep(props, fixing)}</li>
            ))}
          </ol>
          <ul>
            {otherSteps(props).map((step, index) => (
              <li key={index}>{step}</li>
            ))}
          </ul>
        </section>
      </div>
      <Programs crickets={project.crickets} />
      {project.crickets.map((cricket, index) => (
        <section key={index} class="print-wiring">
          <h2>
            {project.crickets.length > 1 ? t('print.wiringOf', { name: cricket.name }) : t('print.wiring')}
          </h2>
          <artists.Wiring cricket={cricket} />
        </section>
      ))}
    </article>
  );
}
