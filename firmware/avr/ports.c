// Hands each port to the driver of the part that is in it.
#include "drivers.h"

#define DECLARE(name, kind) extern const ROM Driver name##_driver;
#define ROW(name, kind) [kind] = &name##_driver,
EACH_PART(DECLARE)
static const ROM Driver no_driver = {0};
static const ROM Driver *const ROM DRIVERS[] = {&no_driver, EACH_PART(ROW)};

PortState port_states[PORT_COUNT];

void port_plug(uint8_t port, uint8_t old_kind, uint8_t kind) {
  uint8_t first = FIRST_PIN(port), second = SECOND_PINS(first);
  const ROM Driver *old = DRIVERS[old_kind], *driver = DRIVERS[kind];
  if (old->unplug) old->unplug(port);
  port_states[port] = (PortState){.bytes = {0}};
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    DDRC &= ~first;
    DDRD &= ~second;
    PORTC &= ~first;
    PORTD &= ~second;
    if (driver->pins & FIRST_IS_HIGH) PORTC |= first;
    if (driver->pins & SECOND_IS_HIGH) PORTD |= second;
    if (driver->pins & FIRST_IS_OUTPUT) DDRC |= first;
    if (driver->pins & SECOND_IS_OUTPUT) DDRD |= second;
  }
  if (driver->plug) driver->plug(port);
}

void port_show(uint8_t port, uint8_t kind, uint16_t output) { DRIVERS[kind]->show(port, output); }
uint8_t port_read(uint8_t port, uint8_t kind) { return DRIVERS[kind]->read(port); }

// Spelt out driver by driver, these become plain calls, and cost nothing for a driver with no such function.
#define TICK_IN_INTERRUPT(name, kind) if (name##_driver.tick_in_interrupt) name##_driver.tick_in_interrupt();
#define TICK_DRIVER(name, kind) if (name##_driver.tick) name##_driver.tick(count);
#define POLL(name, kind) if (name##_driver.poll) is_busy |= name##_driver.poll();

void drivers_tick_in_interrupt(void) { EACH_PART(TICK_IN_INTERRUPT) }
void drivers_tick(uint8_t count) { EACH_PART(TICK_DRIVER) }

bool drivers_poll(void) {
  bool is_busy = false;
  EACH_PART(POLL)
  return is_busy;
}
