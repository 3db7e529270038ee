import { closeSync, fstatSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { writing } from './output-file.ts';

export const WAV_SAMPLE_RATE = 44_100;

const HEADER_BYTES = 44;
const SAMPLE_BYTES = 2;
const FULL_SCALE = 32_767;
const BUFFER_BYTES = 64 * 1024;
/** The format counts its bytes in 32 bits. */
const MOST_SAMPLES = Math.floor((2 ** 32 - 1 - HEADER_BYTES) / SAMPLE_BYTES);
export const LONGEST_WAV_SECONDS = Math.floor(MOST_SAMPLES / WAV_SAMPLE_RATE);

function header(sampleCount: number): Buffer {
  const dataBytes = sampleCount * SAMPLE_BYTES;
  const bytes = Buffer.alloc(HEADER_BYTES);
  const [formatBytes, plainSamples, channels] = [16, 1, 1];
  bytes.write('RIFF', 0);
  bytes.writeUInt32LE(HEADER_BYTES - 8 + dataBytes, 4);
  bytes.write('WAVEfmt ', 8);
  bytes.writeUInt32LE(formatBytes, 16);
  bytes.writeUInt16LE(plainSamples, 20);
  bytes.writeUInt16LE(channels, 22);
  bytes.writeUInt32LE(WAV_SAMPLE_RATE, 24);
  bytes.writeUInt32LE(WAV_SAMPLE_RATE * SAMPLE_BYTES, 28);
  bytes.writeUInt16LE(SAMPLE_BYTES, 32);
  bytes.writeUInt16LE(8 * SAMPLE_BYTES, 34);
  bytes.write('data', 36);
  bytes.writeUInt32LE(dataBytes, 40);
  return bytes;
}

/** A 16-bit mono WAV file. Its writes block, so a slow disk holds the run back and memory stays flat. */
export class WavFile {
  private readonly descriptor: number;
  private readonly buffer = Buffer.alloc(BUFFER_BYTES);
  private used: number;
  private sampleCount = 0;

  constructor(private readonly path: string) {
    this.descriptor = writing(path, () => openSync(path, 'w'));
    // Until the length is known it is the greatest possible, so a pipe or an interrupted run plays to its end.
    this.used = header(MOST_SAMPLES).copy(this.buffer);
  }

  add(samples: Float32Array): void {
    for (const sample of samples) {
      if (this.used === BUFFER_BYTES) this.flush();
      this.used = this.buffer.writeInt16LE(Math.round(sample * FULL_SCALE), this.used);
    }
    this.sampleCount += samples.length;
  }

  close(): void {
    this.flush();
    writing(this.path, () => {
      if (fstatSync(this.descriptor).isFile())
        writeSync(this.descriptor, header(this.sampleCount), 0, HEADER_BYTES, 0);
      closeSync(this.descriptor);
    });
  }

  private flush(): void {
    writing(this.path, () => writeFileSync(this.descriptor, this.buffer.subarray(0, this.used)));
    this.used = 0;
  }
}
