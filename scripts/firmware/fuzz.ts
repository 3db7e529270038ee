// Builds the portable machine for this computer, with sanitizers, and feeds it hostile bytes. The argument is how many sessions.
import { BUILD, pathOf, STRICT_C, sourcesIn, tool, writeHeader } from './toolchain.ts';

const PROGRAM = `${BUILD}/fuzz`;
const SANITIZERS = ['-O1', '-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

writeHeader();
tool('gcc', [...STRICT_C, ...SANITIZERS, '-DFIRMWARE_VERSION=0', ...sourcesIn('vm', 'fuzz'), '-o', PROGRAM]);
process.stdout.write(tool(pathOf(PROGRAM), [process.argv[2] ?? '300']));
