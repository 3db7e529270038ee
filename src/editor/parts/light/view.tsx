import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { LightState } from '../../../parts/light/light.ts';
import { colorName, cssColor, rgbColor } from '../../../parts/light/rainbow.ts';
import { t } from '../../i18n/translate.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import { Art, Casing, Line } from '../shared/Art.tsx';
import { Actuator } from '../shared/Caption.tsx';
import type { Costume, DeviceView, LiveProps } from '../shared/view.ts';
import { useCostume } from '../shared/wardrobe.ts';

const OFF: LightState = { state: 'off' };
const UNLIT = '#a9bcc2';

export interface Shade {
  /** The part that takes the light's colour, and the height of its middle. */
  readonly outline: string;
  readonly middle: number;
  readonly coreRadius: number;
  /** Flames that are out leave nothing to see. */
  readonly vanishes?: boolean;
  Trimmings(): JSX.Element;
}

const BULB: Shade = {
  outline: 'M49 66c0-9-13-13-13-29a24 24 0 0 1 48 0c0 16-13 20-13 29z',
  middle: 38,
  coreRadius: 22,
  Trimmings: () => (
    <>
      <Line d="M56 64V48l-4-8 5 3 3-5 3 5 5-3-4 8v16" color="#fff" width={1.6} opacity={0.75} />
      <Line d="M43 34a17 17 0 0 1 11-14" color="#fff" width={3.5} opacity={0.7} />
      <rect x="47" y="63" width="26" height="11" rx="3" fill="#dfe6ea" />
      <Line d="M49 68h22" color="#9fadb5" width={1.5} />
    </>
  ),
};

interface LightArtProps {
  state: LightState;
  costume?: Costume;
  isLive?: boolean;
}

function LightArt({ state, costume, isLive }: LightArtProps): JSX.Element {
  const glow = useId();
  const core = useId();
  const { outline, middle, coreRadius, vanishes, Trimmings } = useCostume<Shade>('light', costume) ?? BULB;
  const color = state.state === 'on' ? cssColor(state.color) : UNLIT;
  // The eye sees dim light as brighter than it measures, and power 1 must not look like off.
  const strength = state.state === 'on' ? Math.sqrt(state.power / 100) : 0;
  return (
    <Art>
      <radialGradient id={glow}>
        <stop offset="0.15" stop-color={color} stop-opacity="0.85" />
        <stop offset="0.5" stop-color={color} stop-opacity="0.3" />
        <stop offset="1" stop-color={color} stop-opacity="0" />
      </radialGradient>
      <radialGradient id={core}>
        <stop offset="0.1" stop-color="#fff" stop-opacity="0.9" />
        <stop offset="1" stop-color="#fff" stop-opacity="0" />
      </radialGradient>
      {isLive && (
        <circle cx="60" cy={middle} r={36 + 30 * strength} fill={`url(#${glow})`} opacity={strength} />
      )}
      <Casing plastic="blue" width={52} height={23} />
      <g visibility={vanishes && state.state === 'off' ? 'hidden' : undefined}>
        <path d={outline} fill="#3b555d" stroke="#fff" stroke-opacity="0.45" stroke-width="2" />
        <path
          class={isLive ? 'light-bulb' : undefined}
          d={outline}
          fill={color}
          opacity={0.3 + 0.7 * strength}
        />
      </g>
      <circle cx="60" cy={middle} r={coreRadius} fill={`url(#${core})`} opacity={strength} />
      <Trimmings />
    </Art>
  );
}

/** Red, green, blue and their sum as the eye weighs it: a flash in any of them counts. */
function levels(light: LightState): number[] {
  if (light.state === 'off') return [0, 0, 0, 0];
  const [red, green, blue] = rgbColor(light.color);
  return [red, green, blue, 0.21 * red + 0.72 * green + 0.07 * blue].map((level) => level * light.power);
}

/** What a light is doing, at a rate that is safe to draw. */
export function useLightState(port: LiveProps['port']): LightState {
  const liveCricket = useCricket();
  return useFlashLimited(() => liveCricket.watchDevice('light', port)?.state ?? OFF, levels);
}

function LiveLight({ port, costume }: LiveProps): JSX.Element {
  const state = useLightState(port);
  const words =
    state.state === 'on'
      ? t('table.light.on', { color: t(`table.colors.${colorName(state.color)}`), power: state.power })
      : t('table.light.off');
  return (
    <Actuator kind="light" port={port} state={words}>
      <LightArt state={state} costume={costume} isLive />
    </Actuator>
  );
}

export const light: DeviceView = {
  Live: LiveLight,
  Picture: ({ costume }) => <LightArt state={{ state: 'on', color: 36, power: 100 }} costume={costume} />,
  costumes: ['plain', 'lantern', 'candle', 'cake', 'firefly'],
};
