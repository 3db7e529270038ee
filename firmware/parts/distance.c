#include "part.h"

static int16_t answer(uint8_t reading, uint8_t opcode, UNUSED const int16_t *inputs) {
  switch ((enum DistanceWord)opcode) {
    case WORD_DISTANCE: break;
  }
  return reading;
}

const ROM Part distance_part = {.answer = answer};
