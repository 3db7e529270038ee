import { spawn } from 'node:child_process';
import { COMMAND } from '../support/command.ts';

/** Starts the built `katydid serve`, and waits for the address that it prints. */
export function startServer(args = ['serve', '--port', '0', '--no-open'], command = COMMAND) {
  const server = spawn(process.execPath, [command, ...args]);
  return new Promise<{ url: string; stop(): void; hang(): void }>((resolve, reject) => {
    let said = '';
    server.stderr.on('data', (text) => {
      said += text;
      const [url] = /http:\S+(?=\s)/.exec(said) ?? [];
      if (url) resolve({ url, stop: () => server.kill('SIGKILL'), hang: () => server.kill('SIGSTOP') });
    });
    server.on('close', (status) => reject(new Error(`exit ${status}: ${said}`)));
  });
}
