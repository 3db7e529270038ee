import './parts.css';
import { type ComponentChildren, createContext, Fragment, type JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';

import { matSizeOf, type Piece, type PlacedPart, type Spot } from '../../../../invention/invention.ts';
import { STARTING_DAYLIGHT } from '../../../../invention/world/events.ts';
import { type Placeable, whatIsAt } from '../../../../language/body.ts';
import { partOf } from '../../../../parts/index.ts';
import { t } from '../../../i18n/translate.ts';
import { DEVICE_VIEWS } from '../../../parts/index.ts';
import { FrameContext, type FrameProps } from '../../../parts/shared/Caption.tsx';
import type { LiveCricket } from '../../../runtime/live-cricket.ts';
import { useStudio } from '../../../studio/context.ts';
import { CricketContext } from '../../../studio/cricket-context.ts';
import { isWheel } from '../edits/wheels.ts';
import { Carried, transformOf, useScene } from '../paper/scene.tsx';
import { widthOfWords } from '../paper/Words.tsx';
import { ownerOf } from './devices.ts';
import { Label } from './Label.tsx';
import { placeLabels } from './label-places.ts';
import { lookOf } from './looks.ts';
import { FromTable } from './PartPicture.tsx';
import { StallSigns } from './Stall.tsx';

/** In pixels: what a label keeps for the part's state. */
const STATE_WIDTH = 56;
/** In millimetres. */
const ROOMY_PIXEL = 2.2;

interface Device {
  readonly part: PlacedPart;
  readonly index: number;
  readonly kind: Placeable;
  readonly liveCricket: LiveCricket;
}

/** A picture has no Crickets, and so no devices. */
function useDevices(): Device[] {
  const { invention, isStill } = useScene();
  const { project, runtime } = useStudio();
  if (isStill) return [];
  return invention.parts.flatMap((part, index) => {
    const liveCricket = runtime.liveCrickets.value[ownerOf(project.crickets.value, part)];
    const kind = liveCricket && whatIsAt(liveCricket.kit.value, part.port);
    return liveCricket && kind ? { part, index, kind, liveCricket } : [];
  });
}

/** What is inside follows one port of one Cricket for life, so it starts afresh when either changes. */
function OfDevice({ device, children }: { device: Device; children: ComponentChildren }): JSX.Element {
  const { liveCricket, kind, part } = device;
  return (
    <CricketContext.Provider key={liveCricket} value={liveCricket}>
      <Fragment key={kind + part.port}>{children}</Fragment>
    </CricketContext.Provider>
  );
}

function AtPart({ part, children }: { part: PlacedPart; children: ComponentChildren }): JSX.Element {
  return (
    <Carried on={part.on}>
      <g transform={transformOf({ ...part, angle: part.angle ?? 0 })}>{children}</g>
    </Carried>
  );
}

const LabelContext = createContext<(Device & { readonly label?: Spot }) | undefined>(undefined);

function useLabelWords(): (device: Device, state: string) => string {
  const isFromTheSide = useScene().invention.view === 'side';
  const hasSeveral = useStudio().runtime.hasSeveral.value && isFromTheSide;
  return ({ part: { port }, kind, liveCricket }, state) => {
    if (kind === 'microbit') return hasSeveral ? liveCricket.name.value : t('part.microbit.name');
    const caption = t(`part.${kind}.caption`, { state });
    return hasSeveral
      ? t('build.parts.labelWithCricket', { cricket: liveCricket.name.value, port, caption })
      : t('build.parts.label', { port, caption });
  };
}

/** Takes a device's drawing and its state from its view for the table, so that any kind of part works here. */
function Frame({ state, children }: Omit<FrameProps, 'kind'>): JSX.Element | null {
  const device = useContext(LabelContext);
  const wordsFor = useLabelWords();
  if (!device) return null;
  const { part, label, kind } = device;
  const { Art, radius } = lookOf(kind, part);
  return (
    <>
      {label && <Label part={part} radius={radius} start={label} words={wordsFor(device, state)} />}
      <AtPart part={part}>
        {Art ? <Art part={part} index={device.index} /> : <FromTable>{children}</FromTable>}
      </AtPart>
    </>
  );
}

/** Robots are small and many, so only the chosen Cricket's parts have labels, and its wheels only while it stands on a large mat. */
function useLabelled(devices: readonly Device[]): readonly Device[] {
  const { invention, pixel } = useScene();
  const { runtime } = useStudio();
  if (invention.view === 'side') return devices;
  const hasRoom = pixel.value < ROOMY_PIXEL && !runtime.invention.isLetGo.value;
  return devices.filter(
    ({ liveCricket, part }) => liveCricket === runtime.facing.value && (hasRoom || !isWheel(part)),
  );
}

function Dusk(): JSX.Element {
  const [width, height] = matSizeOf(useScene().invention);
  const { daylight } = useStudio().runtime.invention;
  const level = daylight.value / STARTING_DAYLIGHT - 1;
  const [fill, opacity] = level < 0 ? ['#0b1433', -0.6 * level] : ['#fff3b0', 0.16 * level];
  return <rect class="build-dusk" width={width} height={height} rx="2" fill={fill} opacity={opacity} />;
}

function Casings({ devices }: { devices: readonly Device[] }): JSX.Element {
  return (
    <>
      {devices.map(({ part, index, kind }) => {
        const { Casing } = lookOf(kind, part);
        return (
          Casing && (
            <AtPart key={index} part={part}>
              <Casing />
            </AtPart>
          )
        );
      })}
    </>
  );
}

/** The motor or servo that turns a piece. */
export function PartsBehind({ piece }: { piece: Piece }): JSX.Element {
  return <Casings devices={useDevices().filter(({ part }) => part.turns === piece.name)} />;
}

export function PartsOver(): JSX.Element | null {
  const { invention, pixel, isStill } = useScene();
  const devices = useDevices();
  const wordsFor = useLabelWords();
  const labelled = useLabelled(devices);
  const widths = labelled.map((device) => widthOfWords(wordsFor(device, '')) + STATE_WIDTH);
  const labels = useMemo(
    () =>
      placeLabels(
        invention,
        labelled.map(({ part, kind }, at) => ({
          ...part,
          ...lookOf(kind, part),
          width: widths[at] ?? 0,
        })),
        pixel.value,
      ),
    [invention, pixel.value, widths.join(), labelled.map(({ index }) => index).join()],
  );
  if (isStill) return null;
  return (
    <g class="build-devices">
      <Casings devices={devices.filter(({ part }) => part.turns === undefined)} />
      <Dusk />
      {devices.map((device) => {
        const { Effect } = lookOf(device.kind, device.part);
        return (
          <OfDevice key={device.index} device={device}>
            {Effect && <Effect part={device.part} index={device.index} />}
          </OfDevice>
        );
      })}
      <FrameContext.Provider value={Frame}>
        {devices.map((device) => {
          const { part, kind, index } = device;
          const label = labels[labelled.indexOf(device)];
          const view = kind === 'microbit' ? undefined : DEVICE_VIEWS[kind];
          const View = view?.OnBoard ?? view?.Live;
          return (
            <g key={index} data-part={kind} data-is-sensor={kind === 'microbit' || !!partOf(kind).senses}>
              <OfDevice device={device}>
                <LabelContext.Provider value={{ ...device, label }}>
                  {View ? <View port={part.port} costume="plain" /> : <Frame state="">{null}</Frame>}
                </LabelContext.Provider>
              </OfDevice>
              {(part.turns || part.wheel) && <StallSigns part={part} index={index} label={label ?? part} />}
            </g>
          );
        })}
      </FrameContext.Provider>
    </g>
  );
}
