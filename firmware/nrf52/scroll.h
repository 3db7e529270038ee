// A message on its way across the screen, at the very pace of `src/parts/screen/scroll.ts`.
#pragma once
#include "generated.h"

typedef struct {
  // The characters that have yet to come in, each a varint.
  const uint8_t *next, *end;
  uint32_t lights, ms, ms_left;
  // Each millisecond adds `steps` to `share`, and a column comes in for each `ms` of that.
  uint32_t steps, share;
  // What is left of the character that is coming in.
  uint32_t glyph;
  uint8_t columns_left;
} Scroll;

// The text must stay where it is.
void scroll_start(Scroll *scroll, const uint8_t *text, uint16_t bytes);
// One millisecond on. At the end it has no `ms_left`, and no lights.
void scroll_tick(Scroll *scroll);
