// What is plugged in, and what state each device is in.
#pragma once
#include "stack.h"

void devices_plug(uint8_t port, uint8_t kind);
uint8_t device_kind(uint8_t port);

// Sets of ports have a bit for each.
uint8_t devices_find(uint8_t kind);
// Those that the running word reaches, with a warning if there are none.
uint8_t devices_reached(Stack *stack, uint8_t kind);
// A word for lights, displays or motors.
void devices_obey(Stack *stack, uint8_t ports, uint8_t opcode, int16_t input);
void devices_stop_motors(void);

// A sensor gives one reading for a whole millisecond. Any other device gives 0.
uint8_t device_reading(uint8_t port);
void devices_forget_readings(void);

// Reports the devices whose changes were held back while the Cricket was busy, or else all of them.
void devices_report(bool wants_all);
