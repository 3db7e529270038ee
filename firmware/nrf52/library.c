#include "drivers.h"
#include <string.h>

// The compiler calls these by itself too, after it has thrown out what seems unused.
#define KEPT __attribute__((used))

KEPT void *memmove(void *to, const void *from, size_t count) {
  uint8_t *target = to;
  const uint8_t *source = from;
  if (target < source) while (count--) *target++ = *source++;
  else while (count--) target[count] = source[count];
  return to;
}

KEPT void *memcpy(void *to, const void *from, size_t count) { return memmove(to, from, count); }

KEPT void *memset(void *to, int byte, size_t count) {
  while (count--) ((uint8_t *)to)[count] = byte;
  return to;
}

uint32_t square_root(uint32_t number) {
  uint32_t root = 0;
  for (uint32_t bit = 1 << 15; bit; bit >>= 1) {
    if ((root | bit) * (root | bit) <= number) root |= bit;
  }
  return root;
}
