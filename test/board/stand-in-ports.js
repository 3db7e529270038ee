// Loaded before the command, so that no test lists this computer's own ports. PORT_LIST is JSON, or "absent".
import { register } from 'node:module';

if (process.env.PORT_LIST === 'absent') {
  const hook = `export const resolve = (name, ...rest) => rest[1](name.replace(/^serialport$/, 'no-such-package'))`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
} else {
  const { SerialPort } = await import('serialport');
  SerialPort.list = async () => JSON.parse(process.env.PORT_LIST);
}
