// Microseconds, from the crystal, which the radio and the serial line need too. A V1 has the same registers.
#include "drivers.h"

#define BITS_32 3

void timer_start(void) {
  CLOCK_HFCLKSTARTED = 0;
  CLOCK_HFCLKSTART = 1;
  while (!CLOCK_HFCLKSTARTED) continue;
  TIMER_BITMODE(CLOCK_TIMER) = BITS_32;
  TIMER_PRESCALER(CLOCK_TIMER) = PRESCALER_1_MHZ;
  TIMER_INTENSET(CLOCK_TIMER) = 1 << (16 + CC_WAKE);
  TIMER_START(CLOCK_TIMER) = 1;
}

uint32_t timer_microseconds(void) {
  TIMER_CAPTURE(CLOCK_TIMER, CC_NOW) = 1;
  return TIMER_CC(CLOCK_TIMER, CC_NOW);
}

void timer_pause(uint32_t microseconds) {
  for (uint32_t start = timer_microseconds(); timer_microseconds() - start <= microseconds;) continue;
}
