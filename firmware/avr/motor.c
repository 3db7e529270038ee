// A DRV8833 half: IN1 on a port's first pin and IN2 on its second. One high drives, both brake, and neither coasts.
// The pins rise at each tick, and timer 0's second comparator lowers them in turn.
#include "drivers.h"

#define NEVER 0xff

// The first pins are in the low half, and the second pins in the high half, as on their own PORT registers.
static uint8_t driven, raised;
// The count at which each port's pins fall.
static uint8_t falls_at[PORT_COUNT] = {NEVER, NEVER, NEVER, NEVER};

static inline __attribute__((always_inline)) void lower(uint8_t pins) {
  PORTC &= ~(pins & 0x0f);
  PORTD &= ~(pins & 0xf0);
}

ISR(TIMER0_COMPB_vect) {
  uint8_t next;
  // Going round again catches a fall that came due meanwhile, whose match the comparator would miss.
  do {
    uint8_t now = TCNT0 + 1, due = 0, pins = 0x11;
    next = NEVER;
    for (uint8_t port = 0; port < PORT_COUNT; port++, pins <<= 1) {
      uint8_t count = falls_at[port];
      if (count <= now) due |= pins;
      else if (count < next) next = count;
    }
    lower(due & driven);
    OCR0B = next - 1;
  } while (next <= (uint8_t)(TCNT0 + 1));
}

void motors_begin_period(void) {
  PORTC |= raised & 0x0f;
  PORTD |= raised & 0xf0;
  if (!driven) return;
  // A first look, in a moment, finds the earliest fall.
  uint8_t count = TCNT0;
  OCR0B = count == COUNTS_PER_TICK - 1 ? 1 : count + 2;
}

void motor_drive(uint8_t port, uint8_t state, uint8_t power) {
  uint8_t first = FIRST_PIN(port), second = SECOND_PINS(first), both = first | second;
  uint8_t pins = state == MOTOR_BRAKE ? both : power == 0 ? 0 : state == MOTOR_THISWAY ? first : second;
  bool is_pulsed = power > 0 && power < 100;
  uint8_t count = is_pulsed ? (uint16_t)power * COUNTS_PER_TICK / 100 : NEVER;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    // Pins rise only at a tick, so `motoron motoroff` in one instant moves nothing.
    lower(raised & both & ~pins);
    raised = (raised & ~both) | pins;
    driven = (driven & ~both) | (is_pulsed ? pins : 0);
    falls_at[port] = count;
    TIMSK0 = driven ? _BV(OCIE0A) | _BV(OCIE0B) : _BV(OCIE0A);
  }
}
