#include "scroll.h"

#define LEFT_EDGE 0x108421
#define WIDTH_SHIFT 25

// In order of their characters, and last the box that stands for any other.
static const uint16_t CHARACTERS[] = FONT_CHARACTER_TABLE;
static const uint32_t GLYPHS[] = FONT_GLYPH_TABLE;
#define CHARACTER_COUNT (sizeof CHARACTERS / sizeof *CHARACTERS)

static uint32_t read_glyph(const uint8_t **next, const uint8_t *end) {
  uint32_t character = 0;
  for (uint8_t shift = 0; *next < end; shift += 7) {
    uint8_t byte = *(*next)++;
    if (shift < 28) character |= (uint32_t)(byte & 0x7f) << shift;
    if (byte < 0x80) break;
  }
  for (uint16_t low = 0, high = CHARACTER_COUNT; low < high;) {
    uint16_t middle = (low + high) / 2;
    if (CHARACTERS[middle] == character) return GLYPHS[middle];
    if (CHARACTERS[middle] < character) low = middle + 1;
    else high = middle;
  }
  return GLYPHS[CHARACTER_COUNT];
}

static void bring_in_column(Scroll *scroll) {
  if (scroll->columns_left == 0 && scroll->next < scroll->end) {
    scroll->glyph = read_glyph(&scroll->next, scroll->end);
    scroll->columns_left = (scroll->glyph >> WIDTH_SHIFT) + 1;
    scroll->glyph &= (1 << WIDTH_SHIFT) - 1;
  }
  scroll->lights = (scroll->lights & ~LEFT_EDGE) >> 1 | (scroll->glyph & LEFT_EDGE) << (SCREEN_SIDE - 1);
  scroll->glyph = (scroll->glyph & ~LEFT_EDGE) >> 1;
  if (scroll->columns_left > 0) scroll->columns_left--;
}

void scroll_start(Scroll *scroll, const uint8_t *text, uint16_t bytes) {
  *scroll = (Scroll){.next = text, .end = text + bytes, .steps = SCREEN_SIDE - 2};
  while (text < scroll->end) {
    scroll->steps += (read_glyph(&text, scroll->end) >> WIDTH_SHIFT) + 1;
    scroll->ms += CHARACTER_TIME;
  }
  scroll->ms_left = scroll->ms;
  bring_in_column(scroll);
}

void scroll_tick(Scroll *scroll) {
  if (scroll->ms_left == 0) return;
  if (--scroll->ms_left == 0) {
    scroll->lights = 0;
  } else if ((scroll->share += scroll->steps) >= scroll->ms) {
    scroll->share -= scroll->ms;
    bring_in_column(scroll);
  }
}
