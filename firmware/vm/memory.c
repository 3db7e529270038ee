#include "memory.h"
#include "board.h"
#include "crc.h"
#include "devices.h"
#include "random.h"
#include <stddef.h>
#include <string.h>

// The store holds a seal, then a `Header`, the images, and a checksum of all but the seal.
// The seal is broken before any other byte changes and mended last, so a half-saved program has none.
#define SEAL_ADDRESS 0
#define BROKEN 0xff
#define FIRST_ADDRESS 1

// Boards keep their program through an update, so changing this means raising SAVED_FORMAT.
typedef struct {
  uint32_t layouts[WAND_COUNT];
  uint16_t lengths[WAND_COUNT];
  uint32_t seed;
  uint8_t has_seed, ran_together : 1, when_count : 7;
  uint8_t kinds[PORT_COUNT];
  // Only a program with `when` stacks has these, so any other is saved as it always was.
  uint16_t whens_length;
  uint32_t whens_layout;
} Header;
#define SHORT_HEADER_BYTES offsetof(Header, whens_length)
_Static_assert(SHORT_HEADER_BYTES == 22 && sizeof(Header) == 28, "The header must have no padding");
_Static_assert(FIRST_ADDRESS + sizeof(Header) + PROGRAM_BYTES + 2 <= STORE_BYTES, "The store is too small");

Memory memory;
uint8_t remembered[KEPT_COUNT] = {NO_IMAGE, NO_IMAGE, NO_IMAGE};

static uint8_t ids[KEPT_COUNT];
static bool is_evicted, is_saving;
static uint16_t cursor, checksum;

static void read_bytes(void *to, uint16_t count) {
  for (uint8_t *byte = to; count > 0; count--) checksum = crc_add(checksum, *byte++ = store_read(cursor++));
}

static void rewind_store(void) {
  cursor = FIRST_ADDRESS;
  checksum = CRC_START;
}

void memory_set_when_count(uint8_t count) { stacks_set_whens(memory.when_count = count); }

static bool recall(Header *saved) {
  memset(remembered, NO_IMAGE, sizeof remembered);
  memory_set_when_count(0);
  images_keep_only(0);
  rewind_store();
  if (store_read(SEAL_ADDRESS) != STORE_SEAL) return false;
  memset(saved, 0, sizeof *saved);
  read_bytes(saved, SHORT_HEADER_BYTES);
  uint8_t when_count = saved->when_count;
  if (when_count > 0) read_bytes((uint8_t *)saved + SHORT_HEADER_BYTES, sizeof *saved - SHORT_HEADER_BYTES);
  if (when_count > WHEN_STACKS || (when_count > 0 && saved->whens_length == 0)) return false;
  uint16_t free = PROGRAM_BYTES - when_count * WHEN_BYTES;
  uint8_t slots[KEPT_COUNT], sum[2];
  for (uint8_t place = 0; place < KEPT_COUNT; place++) {
    uint16_t length = place == KEPT_WHENS ? saved->whens_length : saved->lengths[place];
    if (length > free) return false;
    free -= length;
    slots[place] = images_add(length, ids[place]);
    if (length > 0) read_bytes(image_bytes(slots[place]), length);
  }
  read_bytes(sum, sizeof sum);
  if (checksum != 0) return false;
  memcpy(remembered, slots, sizeof slots);
  memcpy(memory.layouts, saved->layouts, sizeof saved->layouts);
  memory.layouts[KEPT_WHENS] = saved->whens_layout;
  memory.ran_together = saved->ran_together;
  memory_set_when_count(when_count);
  return true;
}

NOINLINE void memory_power_on(void) {
  Header saved;
  if (!recall(&saved)) return;
  memory.seed = saved.seed;
  memory.has_seed = saved.has_seed;
  for (uint8_t port = 0; port < PORT_COUNT; port++) devices_plug(port, saved.kinds[port]);
  if (memory.has_seed) random_seed(memory.seed);
}

static void start_saving(void) {
  is_saving = true;
  rewind_store();
}

void memory_changed(void) {
  for (uint8_t place = 0; place < KEPT_COUNT; place++)
    ids[place] = remembered[place] == NO_IMAGE ? 0 : images[remembered[place]].id;
  is_evicted = false;
  start_saving();
}

void memory_setup_changed(void) {
  // Somebody who only connects, with another project open, must not spoil the ports of the saved program.
  if (is_saving || ids[TRACK_FIRST] || ids[TRACK_SECOND] || ids[KEPT_WHENS]) start_saving();
}

void memory_forget_ids(void) {
  memset(ids, 0, sizeof ids);
  for (Image *image = images; image < images + IMAGE_SLOTS; image++) image->id = 0;
}

void memory_evict(uint8_t place) {
  remembered[place] = NO_IMAGE;
  if (place == KEPT_WHENS) memory_set_when_count(0);
  is_evicted = true;
  // The store then holds something other than what the computer last sent.
  if (is_saving) memset(ids, 0, sizeof ids);
}

void memory_restore(void) {
  if (!is_evicted) return;
  is_evicted = false;
  Header saved;
  recall(&saved);
  rewind_store();
}

bool memory_is_saved(void) { return !is_saving; }

static uint16_t length_of(uint8_t place) { return remembered[place] == NO_IMAGE ? 0 : images[remembered[place]].length; }

// Made afresh for each byte, to save RAM. Whatever would change it starts the saving again.
static NOINLINE uint8_t header_byte(uint8_t offset) {
  Header header = {{memory.layouts[0], memory.layouts[1]}, {length_of(0), length_of(1)},
                   memory.seed, memory.has_seed, memory.ran_together, memory.when_count, {0},
                   length_of(KEPT_WHENS), memory.layouts[KEPT_WHENS]};
  for (uint8_t port = 0; port < PORT_COUNT; port++) header.kinds[port] = device_kind(port);
  return ((const uint8_t *)&header)[offset];
}

// The byte that belongs at the cursor; past the checksum, -1.
static int16_t wanted_byte(void) {
  uint16_t offset = cursor - FIRST_ADDRESS;
  uint8_t header_bytes = memory.when_count > 0 ? sizeof(Header) : SHORT_HEADER_BYTES;
  if (offset < header_bytes) return header_byte(offset);
  offset -= header_bytes;
  for (uint8_t place = 0; place < KEPT_COUNT; place++) {
    if (offset < length_of(place)) return image_bytes(remembered[place])[offset];
    offset -= length_of(place);
  }
  // Adding the checksum's low byte to it shifts its high byte down.
  return offset < 2 ? (uint8_t)checksum : -1;
}

static void save_a_byte(void) {
  int16_t byte = wanted_byte();
  bool is_sealed = store_read(SEAL_ADDRESS) == STORE_SEAL;
  if (byte < 0) {
    if (is_sealed) is_saving = false;
    else store_write(SEAL_ADDRESS, STORE_SEAL), store_commit(cursor);
  } else if (store_read(cursor) == byte) {
    checksum = crc_add(checksum, byte);
    cursor++;
  } else if (is_sealed) {
    store_write(SEAL_ADDRESS, BROKEN);
  } else {
    store_write(cursor, byte);
  }
}

NOINLINE void memory_poll(void) {
  if (is_evicted && !stacks_running()) memory_restore();
  if (is_evicted || !is_saving || !store_is_ready()) return;
  for (uint8_t left = CHECKS_AT_A_TIME; left > 0 && is_saving && store_is_ready(); left--) save_a_byte();
}
