// What the machine needs of `parts/screen.c`. On a board with no screen it comes to nothing.
#pragma once
#include "stack.h"

#ifdef PART_SCREEN
void screens_show_routine(Stack *stack, uint16_t routine, bool is_message);
// As `devices_report` and `devices_stop`.
void screens_report(bool wants_all);
void screens_stop(void);
void screen_unplug(uint8_t port);

extern const uint32_t DIGIT_LIGHTS[10];
// Gives how many characters it wrote, which is six at most.
uint8_t number_spell(int16_t number, uint8_t *text);
#else
ALWAYS_INLINE void screens_report(UNUSED bool wants_all) {}
ALWAYS_INLINE void screens_stop(void) {}
ALWAYS_INLINE void screen_unplug(UNUSED uint8_t port) {}
#endif
