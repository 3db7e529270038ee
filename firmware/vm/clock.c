#include "clock.h"
#include "board.h"

uint32_t clock_now;
uint16_t clock_slipped;

uint8_t clock_lag(void) {
  uint16_t lag = board_ticks() - (uint16_t)clock_now - clock_slipped;
  if (lag <= MAX_LAG) return lag;
  clock_slipped += lag - MAX_LAG;
  return MAX_LAG;
}

void clock_advance(void) { clock_now++; }
