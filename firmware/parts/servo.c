#include "part.h"

static bool change(Device *servo, uint8_t opcode, const int16_t *inputs) {
  switch ((enum ServoWord)opcode) {
    case WORD_SETSERVO: servo->value = inputs[0], servo->state = DEVICE_ON; break;
  }
  return false;
}

// The angle, then 1 if it has ever been set.
static uint16_t output(const Device *servo) { return servo->state == DEVICE_ON ? 1 << 8 | servo->value : 0; }

const ROM Part servo_part = {.change = change, .output = output};
