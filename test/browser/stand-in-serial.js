// Runs in the page, before its own scripts. It is as strict about locks and reopening as Web Serial is.
(() => {
  const refuse = (name) => Promise.reject(new DOMException('The stand-in port refused.', name));
  let state = 'closed';
  let source;
  let readable = null;
  let writable = null;

  const deliver = (bytes) => bytes.length > 0 && readable && source.enqueue(Uint8Array.from(bytes));
  const port = {
    getInfo: () => ({ usbVendorId: window.serialVendor ?? 0x1a86, usbProductId: 0x7523 }),
    async open({ baudRate }) {
      if (state !== 'closed') return refuse('InvalidStateError');
      if (!(await window.serialOpen(baudRate))) return refuse('NetworkError');
      state = 'open';
      writable = new WritableStream({
        write: async (bytes) =>
          state === 'open' ? void deliver(await window.serialWrite([...bytes])) : refuse('NetworkError'),
      });
    },
    get readable() {
      if (state === 'open') {
        readable ??= new ReadableStream({
          start(controller) {
            source = controller;
          },
          cancel() {
            readable = null;
          },
        });
      }
      return readable;
    },
    get writable() {
      return writable;
    },
    setSignals: ({ dataTerminalReady }) =>
      state === 'open' ? window.serialSignal(dataTerminalReady) : refuse('InvalidStateError'),
    async close() {
      if (readable?.locked || writable?.locked) throw new TypeError('A stream of the port is still locked.');
      state = 'closed';
      readable = writable = null;
      await window.serialClose();
    },
  };

  window.standInSerial = {
    deliver,
    /** A `NetworkError` is an unplugging; any other is noise on the line. */
    fail(name) {
      if (name === 'NetworkError' && state === 'open') state = 'lost';
      if (readable) source.error(new DOMException('The stand-in port failed.', name));
      readable = null;
    },
  };
  Object.defineProperty(Navigator.prototype, 'serial', {
    configurable: true,
    value: {
      requestPort: async () => ((await window.serialIsThere()) ? port : refuse('NotFoundError')),
      getPorts: async () => ((await window.serialIsThere()) ? [port] : []),
    },
  });
})();
