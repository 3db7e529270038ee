#include "board.h"
#include "part.h"

static int16_t answer(uint8_t reading, uint8_t opcode, UNUSED const int16_t *inputs) {
  switch ((enum TiltsensorWord)opcode) {
    case WORD_TIP: return tilt_away();
    case WORD_SHAKE: return tilt_is_shaken();
    case WORD_TILT: break;
  }
  return (int8_t)reading;
}

const ROM Part tiltsensor_part = {.answer = answer};
