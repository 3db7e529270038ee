// A switch from a port's first pin to ground. PCMSK1 has a bit for each port that holds one.
#include "drivers.h"
#include <util/delay.h>

// A touch counts at once. Only a contact that is seen to chatter is then ignored until it has been quiet a while.
#define CHATTER COUNTS(800)
#define QUIET_MS 15

typedef struct {
  uint16_t last_edge;
  uint8_t quiet_in;
} Touch;
PORT_STATE(volatile Touch, touch_in)

static volatile uint8_t pressed;
static uint8_t chattering, levels;

ALWAYS_INLINE void accept_levels(uint8_t pins) { pressed = (pressed & ~pins) | (~levels & pins); }

ISR(PCINT1_vect) {
  uint8_t now = PINC, changed = (now ^ levels) & PCMSK1, pin = 1;
  uint16_t count = TCNT1;
  levels = now;
  for (uint8_t port = 0; port < PORT_COUNT; port++, pin <<= 1) {
    if (!(changed & pin)) continue;
    volatile Touch *touch = touch_in(port);
    if (touch->quiet_in > 0 && (uint16_t)(count - touch->last_edge) < CHATTER) chattering |= pin;
    if (!(chattering & pin)) accept_levels(pin);
    touch->last_edge = count;
    touch->quiet_in = QUIET_MS;
  }
}

static void tick(UNUSED uint8_t count) {
  uint8_t pin = 1;
  for (uint8_t port = 0; port < PORT_COUNT; port++, pin <<= 1) {
    if (!(PCMSK1 & pin) || touch_in(port)->quiet_in == 0) continue;
    ATOMIC_BLOCK(ATOMIC_FORCEON) {
      if (--touch_in(port)->quiet_in == 0) {
        chattering &= ~pin;
        accept_levels(pin);
      }
    }
  }
}

static void plug(uint8_t port) {
  uint8_t pin = FIRST_PIN(port);
  // The pull-up needs a moment to charge a long lead.
  _delay_us(50);
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    PCICR |= _BV(PCIE1);
    PCMSK1 |= pin;
    chattering &= ~pin;
    levels = (levels & ~pin) | (PINC & pin);
    accept_levels(pin);
  }
}

static void unplug(uint8_t port) { PCMSK1 &= ~FIRST_PIN(port); }
static uint8_t read(uint8_t port) { return (pressed & FIRST_PIN(port)) != 0; }

const ROM Driver touch_driver = {.pins = FIRST_IS_HIGH, .plug = plug, .unplug = unplug, .read = read, .tick = tick};
