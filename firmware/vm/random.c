#include "random.h"
#include "clock.h"

// 0 until it is seeded.
static uint32_t state;

void random_seed(uint32_t seed) {
  state = seed + 0x9e3779b9;
  state = (state ^ state >> 16) * 0x85ebca6b;
  state = (state ^ state >> 13) * 0xc2b2ae35;
  state ^= state >> 16;
  if (state == 0) state = 1;
}

// A shift by whole bytes costs an 8-bit processor next to nothing, so each of these is split.
static uint16_t draw(void) {
  uint32_t bits = state;
  bits ^= (bits << 5) << 8;
  bits ^= (uint16_t)(bits >> 16) >> 1;
  bits ^= bits << 5;
  state = bits;
  return bits >> 16;
}

int16_t random_between(int16_t first, int16_t second) {
  // With no seed from the computer, the moment at which somebody pressed the button is as good as dice.
  if (state == 0) random_seed(clock_now);
  uint16_t low = first < second ? first : second;
  uint16_t count = (uint16_t)(first < second ? second : first) - low + 1;
  // The count of all 65,536 numbers wraps to 0.
  if (count == 0) return low + draw();
  for (;;) {
    uint16_t drawn = draw(), rest = drawn % count;
    // A draw from the last, incomplete row of `count` would favour the low numbers.
    if ((uint16_t)(drawn - rest) <= (uint16_t)-count) return low + rest;
  }
}
