#include "drivers.h"

static volatile uint16_t ticks;
uint8_t pulse_frame_ms;

void timers_start(void) {
  // 16 MHz / 64 / 250 is exactly 1 kHz.
  TCCR0A = _BV(WGM01);
  OCR0A = COUNTS_PER_TICK - 1;
  TCCR0B = _BV(CS01) | _BV(CS00);
  TIMSK0 = _BV(OCIE0A);
  // A bootloader may have left timer 1 running, to blink its light.
  TCCR1A = 0;
  TCCR1B = _BV(CS11);
  // The tops go in before the mode that buffers them. The infrared LED is lit for a third of each cycle.
  TCCR2A = 0;
  OCR2A = CARRIER_COUNTS - 1;
  OCR2B = CARRIER_COUNTS / 3;
  TCCR2A = CARRIER_OFF;
}

ISR(TIMER0_COMPA_vect) {
  ticks++;
  if (++pulse_frame_ms == PULSE_FRAME_MS) pulse_frame_ms = 0;
  drivers_tick_in_interrupt();
}

uint16_t board_ticks(void) {
  uint16_t now;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) now = ticks;
  return now;
}

// All of timer 1's registers share one latch for their high bytes, so no interrupt may come between the two.
uint16_t timers_count(void) {
  uint16_t count;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) count = TCNT1;
  return count;
}
