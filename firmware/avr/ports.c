#include "drivers.h"

void port_plug(uint8_t port, uint8_t kind) {
  uint8_t first = FIRST_PIN(port), second = SECOND_PINS(first);
  light_plug(port, kind == DEVICE_LIGHT);
  display_plug(port, kind == DEVICE_DISPLAY);
  motor_drive(port, MOTOR_OFF, 0);
  tones_unplug(port);
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    DDRC &= ~first;
    DDRD &= ~second;
    PORTC &= ~first;
    PORTD &= ~second;
    if (kind == DEVICE_TOUCH || kind == DEVICE_DISPLAY) PORTC |= first;
    if (kind != DEVICE_NONE && kind < FIRST_SENSOR) DDRC |= first;
    if (kind == DEVICE_MOTOR) DDRD |= second;
  }
  touch_plug(port, kind == DEVICE_TOUCH);
}
