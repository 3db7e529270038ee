// Takes in a program from the computer, and starts it when the last byte is there.
#pragma once
#include "memory.h"

typedef struct {
  uint32_t layout;
  // The second image is for TRACK_BOTH alone. The third has the `when` stacks, as its first routines.
  uint16_t lengths[KEPT_COUNT];
  uint8_t ids[KEPT_COUNT];
  uint8_t when_count, track;
  // LOAD_PAIRED: it has run together with the other wand's stack before, so the button is to keep both.
  // LOAD_TRIAL: the button is not to keep it.
  uint8_t flags;
} Load;

typedef struct {
  uint8_t verdict;
  // With VERDICT_TOO_BIG, by how many bytes.
  uint16_t excess;
} LoadResult;

// Nothing changes unless the verdict is VERDICT_DONE. The images that it does not need lose their lengths.
LoadResult loader_begin(Load *load);
// Bytes that are not the next ones, or not needed, are ignored. Gives true once the program has started.
bool loader_take(uint16_t offset, const uint8_t *bytes, uint8_t count);
bool loader_is_busy(void);
// Stops everything, since the stack that would have switched a motor off has been ended for nothing.
void loader_abandon(void);
// Abandons a program that has stopped arriving.
void loader_poll(void);
