// A voltage on a port's first pin, or a switch from that pin to ground.
#include "drivers.h"
#include <util/delay.h>

// A touch counts at once. Only a contact that is seen to chatter is then ignored until it has been quiet a while.
#define CHATTER COUNTS(800)
#define QUIET_MS 15

static volatile uint8_t pressed, quiet_in[PORT_COUNT];
static uint8_t chattering, levels;
static uint16_t last_edge[PORT_COUNT];

void sensors_start(void) {
  // 250 kHz: a reading takes 52 µs, and is good for more than the seven bits that are used.
  ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS1);
  ADMUX = _BV(REFS0);
  PCICR = _BV(PCIE1);
}

uint8_t sensor_read(uint8_t port, uint8_t kind) {
  if (kind == DEVICE_TOUCH) return (pressed & FIRST_PIN(port)) != 0;
  ADMUX = _BV(REFS0) | port;
  ADCSRA |= _BV(ADSC);
  loop_until_bit_is_clear(ADCSRA, ADSC);
  return (uint32_t)ADC * 101 >> 10;
}

static inline __attribute__((always_inline)) void believe(uint8_t pins) {
  pressed = (pressed & ~pins) | (~levels & pins);
}

ISR(PCINT1_vect) {
  uint8_t now = PINC, changed = (now ^ levels) & PCMSK1, pin = 1;
  uint16_t count = TCNT1;
  levels = now;
  for (uint8_t port = 0; port < PORT_COUNT; port++, pin <<= 1) {
    if (!(changed & pin)) continue;
    if (quiet_in[port] > 0 && (uint16_t)(count - last_edge[port]) < CHATTER) chattering |= pin;
    if (!(chattering & pin)) believe(pin);
    last_edge[port] = count;
    quiet_in[port] = QUIET_MS;
  }
}

void touches_tick(void) {
  uint8_t pin = 1;
  for (uint8_t port = 0; port < PORT_COUNT; port++, pin <<= 1) {
    if (quiet_in[port] == 0) continue;
    ATOMIC_BLOCK(ATOMIC_FORCEON) {
      if (--quiet_in[port] == 0) {
        chattering &= ~pin;
        believe(pin);
      }
    }
  }
}

void touch_plug(uint8_t port, bool is_touch) {
  uint8_t pin = FIRST_PIN(port);
  // The pull-up needs a moment to charge a long lead.
  if (is_touch) _delay_us(50);
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    PCMSK1 = is_touch ? PCMSK1 | pin : PCMSK1 & ~pin;
    levels = (levels & ~pin) | (PINC & pin);
    believe(pin);
  }
}
