// What the drivers share among themselves. The machine sees only `board.h`.
#pragma once
#include "board.h"
#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/atomic.h>

// A port's first pin is on PORTC (A0 to A3), and its second on PORTD (D4 to D7).
#define FIRST_PIN(port) (1 << (port))
#define SECOND_PINS(first_pins) ((uint8_t)((first_pins) << 4))

// Timer 1 runs free, at two counts a microsecond.
#define COUNTS(microseconds) ((uint16_t)((microseconds) * 2))
// Timer 0 counts this far in each millisecond.
#define COUNTS_PER_TICK 250

// Timer 2 goes round at the infrared carrier's rate: 16 MHz / 8 / 53 is 37.7 kHz.
#define CARRIER_COUNTS 53
#define CARRIER_OFF (_BV(WGM21) | _BV(WGM20))

// Pulses whose length matters take turns, so that none holds up another: each port's servo, and then an echo.
#define PULSE_FRAME_MS 20
#define SERVO_TURN_MS 3
#define PING_MS (PORT_COUNT * SERVO_TURN_MS)
// For `tick_in_interrupt`.
extern uint8_t pulse_frame_ms;
// Interrupts must not be kept off meanwhile.
ALWAYS_INLINE bool pulse_is_under_way(void) { return TIMSK2 & _BV(OCIE2A) || PCMSK2; }

// A pin that is high and not an output has its pull-up.
enum { FIRST_IS_OUTPUT = 1, FIRST_IS_HIGH = 2, SECOND_IS_OUTPUT = 4, SECOND_IS_HIGH = 8 };

// A part's driver. `parts/NAME.c` defines `NAME_driver`, and leaves out what it does not need.
typedef struct {
  // How a port's pins are set before `plug`.
  uint8_t pins;
  void (*plug)(uint8_t port);
  void (*unplug)(uint8_t port);
  void (*show)(uint8_t port, uint16_t output);
  uint8_t (*read)(uint8_t port);
  // Once a millisecond. At a count of 0, send everything again: a part may have been wired late, or upset by a motor.
  void (*tick)(uint8_t count);
  void (*tick_in_interrupt)(void);
  // Between the program's instructions. Gives true while the chip must stay awake.
  bool (*poll)(void);
} Driver;

// A port holds one part at a time, so the drivers share its room, which is cleared before `plug`.
typedef struct {
  uint8_t bytes[3];
} PortState;

extern PortState port_states[PORT_COUNT];

// Defines `name(port)`, which gives that room as the driver's own type. A driver writes only to its own ports.
#define PORT_STATE(Type, name)                                                   \
  _Static_assert(sizeof(Type) <= sizeof(PortState), "A port has no room for it"); \
  ALWAYS_INLINE Type *name(uint8_t port) { return (Type *)&port_states[port]; }

void drivers_tick(uint8_t count);
void drivers_tick_in_interrupt(void);
bool drivers_poll(void);

void watchdog_start(void);

void timers_start(void);
uint16_t timers_count(void);

// Timer 2 runs while any of its interrupts is wanted. Call these with interrupts off.
ALWAYS_INLINE void timer2_request(uint8_t interrupt) {
  TIMSK2 |= _BV(interrupt);
  TCCR2B = _BV(WGM22) | _BV(CS21);
}

ALWAYS_INLINE void timer2_release(uint8_t interrupt) {
  if (!(TIMSK2 &= ~_BV(interrupt))) TCCR2B = _BV(WGM22);
}

void serial_start(void);
bool serial_has_input(void);

void tones_start(void);
void tones_unplug(uint8_t port);
void tones_tick(void);
// `boxes` is 0 for the beeper. A negative pitch is silence.
void wave_play(uint8_t boxes, int8_t pitch);

void converter_start(void);
uint16_t converter_read(uint8_t port);
// The reading before, of whatever port that was.
uint16_t converter_last(void);
uint8_t converter_percent(uint16_t counts);

void infrared_start(void);
void infrared_tick(void);

void panel_start(void);
void panel_tick(void);
void panel_show_infrared(void);
