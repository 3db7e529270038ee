// The saved program. The machine changes a copy in RAM, and each time that it seals the copy, that goes into the next
// of several slots of flash. A slot counts only once its last word is written, so a power cut leaves the one before.
// `src/board/microbit/hex-file.ts` writes the first slot too.
#include "drivers.h"
#include <stddef.h>
#include <string.h>

#define WORDS_AT_A_TIME 8

typedef struct {
  // Its number, and then its opposite, which no half-written or half-erased pair can be.
  uint32_t serial, not_serial;
  uint32_t length;
  uint32_t words[SLOT_BYTES / 4 - 3];
} Slot;
_Static_assert(STORE_BYTES <= sizeof(Slot) - offsetof(Slot, words), "A slot is too small");

#define SLOTS ((const Slot *)SLOTS_ADDRESS)

static union {
  uint8_t bytes[STORE_BYTES];
  uint32_t words[STORE_BYTES / 4];
} copy;
static uint32_t next_serial, length;
// While a slot is being filled. These are bytes of the slot, and of the copy.
static bool is_saving;
static uint32_t erased, written;

void store_start(void) {
  for (const Slot *slot = SLOTS; slot < SLOTS + SLOT_COUNT; slot++) {
    if (slot->serial == ~slot->not_serial && slot->serial >= next_serial && slot->length <= STORE_BYTES)
      next_serial = slot->serial + 1;
  }
  if (next_serial == 0) return;
  const Slot *newest = &SLOTS[(next_serial - 1) % SLOT_COUNT];
  memcpy(copy.bytes, newest->words, length = newest->length);
}

bool store_mentions(uint8_t byte) {
  for (uint32_t address = 0; address < length; address++) {
    if (copy.bytes[address] == byte) return true;
  }
  return false;
}

bool store_is_ready(void) { return !is_saving; }
uint8_t store_read(uint16_t address) { return copy.bytes[address]; }
void store_write(uint16_t address, uint8_t byte) { copy.bytes[address] = byte; }

void store_commit(uint16_t bytes) {
  is_saving = true;
  length = bytes;
  erased = written = 0;
}

void store_tick(void) {
  if (!is_saving) return;
  const Slot *slot = &SLOTS[next_serial % SLOT_COUNT];
  if (erased < offsetof(Slot, words) + length) {
    const uint8_t *page = (const uint8_t *)slot + erased;
    if (flash_prepare(page, next_serial < SLOT_COUNT)) erased += PAGE_BYTES;
  } else if (written < length) {
    for (uint8_t left = WORDS_AT_A_TIME; left > 0 && written < length; left--, written += 4)
      flash_write(&slot->words[written / 4], copy.words[written / 4]);
  } else {
    flash_write(&slot->length, length);
    flash_write(&slot->serial, next_serial);
    flash_write(&slot->not_serial, ~next_serial);
    next_serial++;
    is_saving = false;
  }
}
