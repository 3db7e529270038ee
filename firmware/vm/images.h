// The bytes of the programs, packed in one arena.
#pragma once
#include "generated.h"

// One for each wand to remember, one for the `when` stacks, and one for each track, which may be running something else.
#define IMAGE_SLOTS 6
#define NO_IMAGE IMAGE_SLOTS

typedef struct {
  // From its first byte to the arena's end. A free slot has no length.
  uint16_t depth, length;
  // The computer's name for it, or 0 for one that it did not send.
  uint8_t id;
} Image;

typedef struct {
  const uint8_t *start, *end;
} Routine;

extern Image images[IMAGE_SLOTS];

uint8_t *image_bytes(uint8_t image);
// Gives no `start` if the image has no such routine.
Routine image_routine(uint8_t image, uint16_t number);

// `set` has a bit for each slot.
uint16_t images_size(uint8_t set);
// Frees all the others. No running stack may be using those.
void images_keep_only(uint8_t set);
// The caller has made room.
uint8_t images_add(uint16_t length, uint8_t id);
