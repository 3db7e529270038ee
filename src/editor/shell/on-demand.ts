import { type Signal, signal } from '@preact/signals';

/** A part of the page that is fetched when it is first wanted, and can be asked for again if that fails. */
export class OnDemand<Module> {
  readonly module: Signal<Module | undefined> = signal(undefined);
  readonly failure: Signal<string | undefined> = signal(undefined);
  private isFetching = false;
  private retries = 0;

  constructor(private readonly load: () => Promise<Module>) {}

  fetch(): void {
    if (this.isFetching || this.module.peek()) return;
    // A browser may remember that an address failed, so a retry asks for it under another.
    const address = this.failure.peek()?.match(/https?:\/\/\S+?\.(?:js|tsx)\b/)?.[0];
    const loading: Promise<Module> = address
      ? import(/* @vite-ignore */ `${address}?retry=${++this.retries}`)
      : this.load();
    this.isFetching = true;
    this.failure.value = undefined;
    void loading
      .finally(() => (this.isFetching = false))
      .then(
        (module) => (this.module.value = module),
        (error: unknown) => (this.failure.value = String(error)),
      );
  }
}
