// The Cricket as a whole: its tracks, its button, and the turns that its stacks take.
#pragma once
#include "generated.h"

void cricket_power_on(void);
// Does a short piece of whatever is to be done. Gives false if nothing is, until a byte or a tick comes.
bool cricket_poll(void);

// Starts an image in place of the stack on its track. It first runs in the next millisecond.
void cricket_start(uint8_t track, uint8_t image);
// Starts the remembered `when` stacks that are not watching already.
void cricket_watch(void);
void cricket_stop_all(void);
uint32_t cricket_layout(void);
// Stacks that were compiled for other declarations would use the wrong cells, so they end.
void cricket_adopt_layout(uint32_t layout);
// For a run that can be repeated: the timer reads 0 when a stack next starts.
void cricket_hold_timer(void);
