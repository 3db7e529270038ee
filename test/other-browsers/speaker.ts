import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { start, until } from './driver.ts';

/** A sound server of our own, which plays into nothing. Without a device, a browser never starts its audio. */
export async function silentSpeaker(home: string) {
  const socket = join(home, 'speaker');
  const modules = ['module-null-sink', `module-native-protocol-unix socket=${socket} auth-anonymous=1`];
  const args = ['-n', '--exit-idle-time=-1', '--realtime=no', ...modules.map((each) => `--load=${each}`)];
  const { stop } = start('pulseaudio', args, home, { stdio: 'ignore' });
  await until('PulseAudio', async () => existsSync(socket));
  return { address: `unix:${socket}`, stop };
}
