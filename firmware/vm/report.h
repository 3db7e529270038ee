// Frames to the computer. Nothing is written while none is listening.
#pragma once
#include "generated.h"

// LISTENER_TRACE gets every change of a device. LISTENER_STATE gets only the latest while the Cricket is busy.
enum { LISTENER_NONE, LISTENER_STATE, LISTENER_TRACE };
extern uint8_t report_listener;

void report_begin(uint8_t type);
void report_byte(uint8_t byte);
void report_word(uint16_t word);
ALWAYS_INLINE void report_long(uint32_t number) { report_word(number), report_word(number >> 16); }
void report_end(void);

void report_fact(uint8_t type);
void report_value(uint8_t type, uint16_t value);
