import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { fetchModule } from '../../browser/fetch-module.ts';
import { OnDemand } from '../../ui/OnDemand.tsx';
import { Art, Casing } from './Art.tsx';
import type { DeviceView } from './view.ts';

/** A view that is fetched when it is first drawn, so that only a project which has the part waits for it. */
export function onDemand(load: () => Promise<{ view: DeviceView }>): DeviceView {
  let fetched: DeviceView | undefined;

  const whenFetched = (draw: (view: DeviceView) => JSX.Element): JSX.Element => (
    <OnDemand load={load} loading="table.parts.loading" failed="table.parts.loadFailed">
      {({ view }) => draw(view)}
    </OnDemand>
  );

  /** A bare casing stands in for it, also if it cannot be fetched: the part's name is beside it. */
  function Picture(): JSX.Element {
    const shown = useSignal(fetched);
    useLayoutEffect(() => {
      fetchModule(load).then(
        ({ view }) => (shown.value = fetched = view),
        () => undefined,
      );
    }, []);
    if (shown.value) return <shown.value.Picture />;
    return (
      <Art>
        <Casing plastic="purple" width={58} height={26} />
      </Art>
    );
  }

  return {
    Picture,
    Live: (props) => whenFetched(({ Live }) => <Live {...props} />),
    OnBoard: ({ port }) => whenFetched(({ Live, OnBoard = Live }) => <OnBoard port={port} costume="plain" />),
  };
}
