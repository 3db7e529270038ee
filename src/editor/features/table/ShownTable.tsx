import './table.css';
import './plugging/plugging.css';
import './shown-table.css';
import type { JSX } from 'preact';
import { PORTS, type Port } from '../../../language/kit.ts';
import { costumeOf } from '../../parts/DevicePicture.tsx';
import { DEVICE_VIEWS } from '../../parts/index.ts';
import { Remote } from '../../parts/Remote.tsx';
import { nameInPort } from '../../parts/words.ts';
import { useStudio } from '../../studio/context.ts';
import { CricketContext, useCricket } from '../../studio/cricket-context.ts';
import { CricketFigure } from './cricket/CricketFigure.tsx';
import { WithMicrobit } from './microbit/on-demand.tsx';
import { Cables } from './plugging/Cables.tsx';

/** The Remote is only of use to a program that reads what comes by infrared. */
const LISTENS = /\b(?:new)?ir\b/i;

function Device({ port }: { port: Port }): JSX.Element | null {
  const { ports, dressing, connectedBoard } = useCricket();
  const kind = ports.value[port];
  if (!kind) return null;
  const { Live, OnBoard = Live } = DEVICE_VIEWS[kind];
  const View = connectedBoard.value ? OnBoard : Live;
  return (
    <div class="station" data-port={port}>
      <fieldset key={kind} class="device" aria-label={nameInPort(kind, port)}>
        <View port={port} costume={costumeOf(kind, dressing.value[port])} />
      </fieldset>
    </div>
  );
}

/** Every Cricket and its devices, to play with. Nothing can be plugged in or taken out. */
export function ShownTable(): JSX.Element {
  const { liveCrickets, hasSeveral } = useStudio().runtime;
  return (
    <div class="shown-table" style={{ '--most-columns': Math.ceil(Math.sqrt(liveCrickets.value.length)) }}>
      {liveCrickets.value.map((liveCricket) => (
        <CricketContext.Provider key={liveCricket} value={liveCricket}>
          <section aria-label={liveCricket.name.value}>
            <div class="mat" data-body={liveCricket.body.value === 'microbit' ? 'microbit' : undefined}>
              {liveCricket.body.value === 'microbit' ? (
                <WithMicrobit>
                  {({ MicrobitFigure, BuiltInSensors }) => (
                    <>
                      <Cables />
                      <BuiltInSensors />
                      <MicrobitFigure>
                        {hasSeveral.value ? (
                          <h2>{liveCricket.name.value}</h2>
                        ) : LISTENS.test(liveCricket.setup.value.source) ? (
                          <Remote />
                        ) : undefined}
                      </MicrobitFigure>
                    </>
                  )}
                </WithMicrobit>
              ) : (
                <>
                  <Cables />
                  {hasSeveral.value && <h2>{liveCricket.name.value}</h2>}
                  <CricketFigure />
                  {!hasSeveral.value && LISTENS.test(liveCricket.setup.value.source) && (
                    <div class="mat-extras">
                      <Remote />
                    </div>
                  )}
                </>
              )}
              {PORTS.map((port) => (
                <Device key={port} port={port} />
              ))}
            </div>
          </section>
        </CricketContext.Provider>
      ))}
    </div>
  );
}
