import { AVRTimer, type CPU, timer0Config, timer1Config, timer2Config } from 'avr8js';

/** The private parts of an avr8js timer that it takes to let it rest. */
interface Counter {
  count(reschedule?: boolean): void;
  tcnt: number;
  ocrA: number;
  ocrB: number;
  TOP: number;
  divider: number;
  timerMode: number;
  tcntUpdated: boolean;
  updateDivider: boolean;
}

/** The two modes of avr8js that count down as well as up. */
const UP_AND_DOWN = [1, 4];

/** Adds the three timers. avr8js wakes each at every count; here they rest until a count at which something happens. */
export function addTimers(cpu: CPU) {
  const counters = [timer0Config, timer1Config, timer2Config].map((config) => {
    const counter = new AVRTimer(cpu, config) as unknown as Counter;
    const { TCCRA, TCCRB, TCNT, OCRA, OCRB, ICR, TIFR } = config;
    for (const register of [TCCRA, TCCRB, TCNT, OCRA, OCRB, ICR].filter(Boolean)) {
      const write = cpu.writeHooks[register];
      cpu.writeHooks[register] = (...parts) => {
        if (!counter.updateDivider) counter.count(false);
        const isDone = write(...parts);
        cpu.updateClockEvent(counter.count, 0);
        return isDone;
      };
    }
    // avr8js clears every flag, where the chip clears only those written as 1.
    const clearFlags = cpu.writeHooks[TIFR];
    cpu.writeHooks[TIFR] = (value, old, ...rest) => {
      clearFlags(value, old, ...rest);
      cpu.data[TIFR] = old & ~value;
      return true;
    };
    return counter;
  });

  const addClockEvent = cpu.addClockEvent.bind(cpu);
  cpu.addClockEvent = (callback, cycles) => {
    const counter = cycles > 0 && counters.find(({ count }) => count === callback);
    return addClockEvent(
      callback,
      counter ? cycles + (countsToNextEvent(counter) - 1) * counter.divider : cycles,
    );
  };
}

function countsToNextEvent({ tcnt, ocrA, ocrB, TOP, timerMode }: Counter) {
  if (UP_AND_DOWN.includes(timerMode)) {
    return Math.max(1, Math.min(tcnt, Math.abs(ocrA - tcnt), Math.abs(ocrB - tcnt), TOP - tcnt));
  }
  return Math.max(1, Math.min(TOP - tcnt, ocrA > tcnt ? ocrA - tcnt : TOP, ocrB > tcnt ? ocrB - tcnt : TOP));
}
