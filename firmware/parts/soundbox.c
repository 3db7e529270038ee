#include "devices.h"
#include "music.h"
#include "notices.h"
#include "part.h"

uint8_t soundboxes_reached(Stack *stack) {
  uint8_t boxes = devices_reached(stack, PART_SOUNDBOX);
  if (boxes && music_volume == 0) notice_warning(stack, NOTICE_SILENT_TRAP, PART_SOUNDBOX, ALL_PORTS);
  return boxes;
}

bool soundboxes_take_note(Stack *stack) {
  if (devices_find(PART_SOUNDBOX) || is_built_in(PART_SOUNDBOX)) return true;
  // A tag asks for a Sound Box, so its absence is still worth a warning.
  if (stack->reach != ALL_PORTS) devices_reached(stack, PART_SOUNDBOX);
  return false;
}

static void obey(Stack *stack, uint8_t opcode, const int16_t *inputs) {
  switch ((enum SoundboxWord)opcode) {
    case WORD_NOTE: music_note(stack, inputs[0], inputs[1]); break;
    case WORD_PLAYSOUND: music_sound(stack, inputs[0]); break;
  }
}

const ROM Part soundbox_part = {.obey = obey};
