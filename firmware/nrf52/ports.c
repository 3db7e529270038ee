// Hands each port to its driver. A kind that the board has built in means that one, whatever port it is said to be in.
#include "drivers.h"

const uint8_t PORT_PINS[PORT_COUNT] = {2, 3, 4, P1(2)};

// In microseconds. A motor is a continuous servo, which stands still at the middle.
#define SERVO_SHORTEST 600
#define PER_DEGREE 10
#define MIDDLE 1500
#define PER_POWER 5

static bool takes_pulses(uint8_t kind) { return kind == PART_SERVO || kind == PART_MOTOR; }

static void attach(uint8_t port, uint8_t kind, bool is_wanted) {
  if (takes_pulses(kind)) pulses_attach(port, is_wanted);
  if (kind == PART_LIGHT) pixel_attach(port, is_wanted);
  if (kind == PART_TOUCH) switch_watch(port, is_wanted);
  if (kind != PART_RESISTANCE) return;
  // The pin's own pull-up, of about 13 kΩ, is the other half of the divider.
  if (is_wanted) GPIO_PIN_CNF(PORT_PINS[port]) = (port < RING_COUNT ? PIN_UNUSED : PIN_INPUT) | PIN_PULL_UP;
  if (port < RING_COUNT) converter_watch(port, is_wanted);
}

void port_plug(uint8_t port, uint8_t old_kind, uint8_t kind) {
  attach(port, old_kind, false);
  if (!takes_pulses(kind)) pulses_let_go(port);
  pin_write(PORT_PINS[port], false);
  bool is_output = takes_pulses(kind) || kind == PART_LIGHT;
  GPIO_PIN_CNF(PORT_PINS[port]) = is_output ? PIN_OUTPUT : PIN_UNUSED;
  attach(port, kind, true);
}

// With no pulses a continuous servo is slack, and cannot creep.
static uint16_t motor_pulse(uint8_t state, uint8_t power) {
  if (state == MOTOR_BRAKE) return MIDDLE;
  if (power == 0) return 0;
  return state == MOTOR_THISWAY ? MIDDLE + power * PER_POWER : MIDDLE - power * PER_POWER;
}

void port_show(uint8_t port, uint8_t kind, uint16_t output) {
  uint8_t low = output, high = output >> 8;
  if (kind == PART_SERVO) pulses_set(port, high ? SERVO_SHORTEST + low * PER_DEGREE : 0);
  if (kind == PART_MOTOR) pulses_set(port, motor_pulse(low, high));
  if (kind == PART_LIGHT) pixel_set(port, low, high);
  if (kind == PART_DISPLAY) screen_display(output);
}

uint8_t port_read(uint8_t port, uint8_t kind) {
  switch (kind) {
    case PART_TOUCH: return switch_is_closed(port);
    case PART_RESISTANCE: return port < RING_COUNT ? converter_percent(port) : 100 * pin_read(PORT_PINS[port]);
    case PART_LIGHTSENSOR: return matrix_brightness();
    case PART_SOUNDSENSOR: return microphone_loudness();
    case PART_THERMOMETER: return thermometer_degrees();
    default: return tilt_right();
  }
}
