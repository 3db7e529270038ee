import type { CPU } from 'avr8js';

const SPMCSR = 0x57;
const [SPMEN, PGERS, PGWRT, RWWSRE] = [0x01, 0x02, 0x04, 0x10];
const PAGE = 128;
/** Erasing or writing a page takes 3.7 to 4.5 ms. */
const PAGE_CYCLES = 72_000;

/** Returns the SPM instruction, which avr8js lacks. `locked` is where the bootloader's protected section starts. */
export function selfProgramming(cpu: CPU, locked: number) {
  const buffer = new Uint8Array(PAGE).fill(0xff);
  const finish = () => {
    cpu.data[SPMCSR] &= 0x80;
  };
  return () => {
    const command = cpu.data[SPMCSR] & 0x3f;
    const address = cpu.dataView.getUint16(30, true) % cpu.progBytes.length;
    const start = address - (address % PAGE);
    const page = cpu.progBytes.subarray(start, start < locked ? start + PAGE : start);
    if (command === SPMEN) buffer.set(cpu.data.subarray(0, 2), address & (PAGE - 2));
    if (command === (SPMEN | PGERS)) page.fill(0xff);
    // Writing only clears bits, so a page that was not erased comes out wrong.
    if (command === (SPMEN | PGWRT)) page.set(page.map((byte, index) => byte & buffer[index]));
    if (command & (PGWRT | RWWSRE)) buffer.fill(0xff);
    if (command & (PGERS | PGWRT)) {
      cpu.addClockEvent(finish, PAGE_CYCLES);
    } else finish();
  };
}
