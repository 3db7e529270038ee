import { once } from 'node:events';
import { createServer } from 'node:net';
import { type Driver, heard, type Setting, start, until } from './driver.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK's MiniBrowser, which has no updates, telemetry or other traffic of its own. */
export async function webkit({ home, proxyPort, speaker }: Setting): Promise<Driver> {
  const screen = start('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1400x24', '-nolisten', 'tcp'], home);
  const display = await heard(screen.child.stdout, /\d+(?=\n)/);
  const port = await freePort();
  const server = start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], home, {
    env: { DISPLAY: `:${display}`, NO_AT_BRIDGE: '1', PULSE_SERVER: speaker },
    stdio: 'ignore',
  });

  async function call(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until('WebKitWebDriver', () => call('GET', '/status'));
  const address = `127.0.0.1:${proxyPort}`;
  const proxy = { proxyType: 'manual', httpProxy: address, sslProxy: address, noProxy: ['127.0.0.1'] };
  const { sessionId, capabilities } = await call('POST', '/session', {
    capabilities: { alwaysMatch: { proxy } },
  });
  const post = (path: string, body: object) => call('POST', `/session/${sessionId}/${path}`, body);
  const evaluate = (expression: string) => post('execute/sync', { script: `return ${expression}`, args: [] });

  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    go: (url) => post('url', { url }),
    evaluate,
    perform: (actions) => post('actions', { actions }),
    async resize(width, height) {
      const outer = await call('GET', `/session/${sessionId}/window/rect`);
      const toolbar = outer.height - (await evaluate('innerHeight'));
      await post('window/rect', { width, height: height + toolbar });
      await until('the new size', () => evaluate(`innerWidth === ${width}`));
    },
    screenshot: () => call('GET', `/session/${sessionId}/screenshot`),
    async quit() {
      await call('DELETE', `/session/${sessionId}`).catch(() => undefined);
      await server.stop();
      await screen.stop();
    },
  };
}
