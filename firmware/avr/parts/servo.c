// A hobby servo, with its signal on a port's first pin: a pulse every 20 ms, from 600 µs for 0° to 2,400 for 180°.
// No timer can drive those pins, so an interrupt comes a little before the pulse's end, and waits for the exact count.
#include "drivers.h"

#define SHORTEST COUNTS(600)
#define PER_DEGREE COUNTS(10)
// A cycle of timer 2, and the longest that other interrupts can then hold this one up.
#define LEAD COUNTS(56)
// What the code takes between each look at the timer and its edge.
#define OVERHEAD 1

// In counts.
PORT_STATE(volatile uint16_t, width_in)

// Those that have been set. The others get no pulses, and are slack.
static uint8_t servos;
static volatile uint8_t pulsing;
static uint16_t pulse_end;

ISR(TIMER2_COMPA_vect) {
  uint16_t end = pulse_end;
  if ((int16_t)(end - TCNT1) > (int16_t)LEAD) return;
  uint8_t low = PORTC & ~pulsing;
  while ((int8_t)(TCNT1L - (uint8_t)end) < 0) continue;
  PORTC = low;
  pulsing = 0;
  timer2_release(OCIE2A);
}

static void tick_in_interrupt(void) {
  uint8_t ms = pulse_frame_ms, pin = 1;
  for (uint8_t port = 0; servos && port < PORT_COUNT; port++, pin <<= 1) {
    if (ms != port * SERVO_TURN_MS || !(servos & pin)) continue;
    PORTC |= pin;
    pulse_end = TCNT1 + *width_in(port) - OVERHEAD;
    pulsing = pin;
    timer2_request(OCIE2A);
  }
}

static void show(uint8_t port, uint16_t output) {
  uint8_t pin = FIRST_PIN(port);
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    *width_in(port) = SHORTEST + (uint8_t)output * PER_DEGREE;
    servos = output ? servos | pin : servos & ~pin;
  }
}

// A pulse that was cut short would throw the arm to one end.
static void unplug(uint8_t port) {
  show(port, 0);
  while (pulsing & FIRST_PIN(port)) continue;
}

const ROM Driver servo_driver = {
    .pins = FIRST_IS_OUTPUT, .unplug = unplug, .show = show, .tick_in_interrupt = tick_in_interrupt};
