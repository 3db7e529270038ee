// What the button runs. It is run from RAM, and saved in the background.
#pragma once
#include "images.h"

// The places of the button's program: one for each wand, by its track, and one for the `when` stacks.
#define WAND_COUNT 2
#define KEPT_WHENS WAND_COUNT
#define KEPT_COUNT 3

typedef struct {
  uint32_t layouts[KEPT_COUNT];
  uint32_t seed;
  uint8_t has_seed, ran_together, when_count;
} Memory;

extern Memory memory;
// Each place's image, or NO_IMAGE.
extern uint8_t remembered[KEPT_COUNT];

// Takes up the saved program, with its ports and seed, if it is whole.
void memory_power_on(void);
// Ends the `when` stacks. The count is above 0 exactly while their place has an image.
void memory_set_when_count(uint8_t count);
// A wand has sent something, which is now in `remembered`.
void memory_changed(void);
// The ports or the seed are different.
void memory_setup_changed(void);
// A new computer has come, to which the images' ids mean nothing.
void memory_forget_ids(void);

// Gives up an image in RAM, where the room is needed. `memory_restore` brings it back.
void memory_evict(uint8_t place);
// Reads back what was evicted. Nothing may be running.
void memory_restore(void);

bool memory_is_saved(void);
// Saves a little more, or restores what was evicted if it now can.
void memory_poll(void);
