/** So many seconds at each pitch in turn. 0 Hz is silence. */
export function tones(rate: number, ...parts: [hertz: number, seconds: number][]): Float32Array {
  return Float32Array.from(
    parts.flatMap(([hertz, seconds]) =>
      Array.from({ length: seconds * rate }, (_, at) => 0.3 * Math.sin((2 * Math.PI * hertz * at) / rate)),
    ),
  );
}

/** From how often it rises through zero, between two times in seconds. */
export function hertzOf(samples: Float32Array, rate: number, from: number, to: number): number {
  const rises: number[] = [];
  for (let at = Math.round(from * rate); at < to * rate; at++)
    if (samples[at - 1] < 0 && samples[at] >= 0) rises.push(at);
  return rises.length < 2 ? 0 : ((rises.length - 1) * rate) / (rises.at(-1) - rises[0]);
}

export function wavOf(samples: Float32Array, rate: number): Buffer {
  const bytes = Buffer.alloc(44 + 2 * samples.length);
  bytes.write('RIFF....WAVEfmt ');
  bytes.write('data', 36);
  const fields = {
    4: bytes.length - 8,
    16: 16,
    20: 0x10001,
    24: rate,
    28: 2 * rate,
    32: 0x100002,
    40: bytes.length - 44,
  };
  for (const [at, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(at));
  for (const [at, sample] of samples.entries()) bytes.writeInt16LE(Math.round(sample * 32_767), 44 + 2 * at);
  return bytes;
}
