// The Cricket's own milliseconds. They follow the board's, and never skip or run ahead.
#pragma once
#include "generated.h"

// The millisecond that is being run, or that was run last.
extern uint32_t clock_now;
// How many of the board's milliseconds have been given up. The count wraps.
extern uint16_t clock_slipped;

// How far behind the board it is, after slipping if that is too far.
uint8_t clock_lag(void);
void clock_advance(void);
