// What is plugged in, and what state each device is in.
#pragma once
#include "stack.h"

// What a board has built in is in one more port, which an untagged word reaches if no other holds that kind.
#define BOARD_PORT PORT_COUNT
#define DEVICE_COUNT (PORT_COUNT + (BUILT_IN_KINDS != 0))
ALWAYS_INLINE bool is_built_in(uint8_t kind) { return BUILT_IN_KINDS && (uint32_t)BUILT_IN_KINDS >> kind & 1; }

void devices_plug(uint8_t port, uint8_t kind);
uint8_t device_kind(uint8_t port);
// As `port_show` was last given it.
uint16_t device_output(uint8_t port);

// Sets of ports have a bit for each.
uint8_t devices_find(uint8_t kind);
// Those that the running word reaches, with a warning if there are none.
uint8_t devices_reached(Stack *stack, uint8_t kind);
// Runs a part's word. A sensor's word gives its answer, or 0 if there is no such sensor.
int16_t devices_obey(Stack *stack, uint8_t kind, uint8_t opcode, const int16_t *inputs);
// Their share of `stopall`.
void devices_stop(void);

// A sensor gives one reading for a whole millisecond. Any other device gives 0.
uint8_t device_reading(uint8_t port);
void devices_forget_readings(void);

bool devices_are_held_back(void);
// Reports the devices whose changes were held back while the Cricket was busy, or else all of them.
void devices_report(bool wants_all);
