#include "part.h"

static int16_t answer(uint8_t reading, uint8_t opcode, UNUSED const int16_t *inputs) {
  switch ((enum ThermometerWord)opcode) {
    case WORD_TEMPERATURE: break;
  }
  return (int8_t)reading;
}

const ROM Part thermometer_part = {.answer = answer};
