// The chirp and the 24 sounds, as far as one square wave can suggest them.
#pragma once
#include "generated.h"

#define REST 0xff

// The pitch glides from one end to the other, and strays at random by up to `rough`, which has all its low bits set.
typedef struct {
  uint8_t from, to, ms, rough;
} Stroke;

// A sketch ends with a stroke that takes no time.
extern const ROM Stroke *const ROM SKETCHES[SOUND_COUNT + 1];
