// An HC-SR04, with Trig on a port's first pin and Echo on its second. PCMSK2 has the pin whose echo is awaited.
// Several take turns, since one would hear another's ping.
#include "drivers.h"
#include <util/delay.h>

// The data sheet asks for 10 µs, and for 60 ms between pings.
#define TRIGGER_MICROSECONDS 12
#define FRAMES_PER_PING 3
#define PER_CENTIMETRE COUNTS(58)
#define FURTHEST 100
_Static_assert(FRAMES_PER_PING * PULSE_FRAME_MS >= 60, "An old ping would pass for an echo");

// The last echo's length in counts, or 0 if there was none.
PORT_STATE(volatile uint16_t, echo_in)

static uint8_t sensors, turn, frames_left;
static bool has_risen;
// When the echo rose; once it has fallen, its length.
static uint16_t counts;

ISR(PCINT2_vect) {
  uint16_t now = TCNT1;
  if (PIND & PCMSK2) {
    counts = now;
    has_risen = true;
  } else if (has_risen) {
    counts = now - counts;
    PCMSK2 = 0;
  }
}

static void ping(void) {
  do turn = (turn + 1) % PORT_COUNT;
  while (!(sensors & FIRST_PIN(turn)));
  uint8_t pin = FIRST_PIN(turn);
  // Some makes hold Echo high for 200 ms when nothing answers, so a fall counts only after a rise.
  has_risen = false;
  PCMSK2 = SECOND_PINS(pin);
  PORTC |= pin;
  _delay_us(TRIGGER_MICROSECONDS);
  PORTC &= ~pin;
  frames_left = FRAMES_PER_PING;
}

// An echo from a metre away has ended by the end of the frame.
static void stop_listening(void) {
  if (sensors & FIRST_PIN(turn)) *echo_in(turn) = has_risen && !PCMSK2 ? counts : 0;
  PCMSK2 = 0;
}

static void tick_in_interrupt(void) {
  if (pulse_frame_ms == PING_MS && frames_left == 0 && sensors) ping();
  else if (pulse_frame_ms == 0 && frames_left > 0 && frames_left-- == FRAMES_PER_PING) stop_listening();
}

static void plug(uint8_t port) {
  PCICR |= _BV(PCIE2);
  sensors |= FIRST_PIN(port);
}

static void unplug(uint8_t port) {
  ATOMIC_BLOCK(ATOMIC_FORCEON) sensors &= ~FIRST_PIN(port);
}

static uint8_t read(uint8_t port) {
  uint16_t echo;
  ATOMIC_BLOCK(ATOMIC_FORCEON) echo = *echo_in(port);
  return echo == 0 || echo >= FURTHEST * PER_CENTIMETRE ? FURTHEST : (echo + PER_CENTIMETRE / 2) / PER_CENTIMETRE;
}

// With its pull-up, an Echo that is not wired never falls.
const ROM Driver distance_driver = {.pins = FIRST_IS_OUTPUT | SECOND_IS_HIGH,
                                    .plug = plug,
                                    .unplug = unplug,
                                    .read = read,
                                    .tick_in_interrupt = tick_in_interrupt};
