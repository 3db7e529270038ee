#include "loader.h"
#include "board.h"
#include "cricket.h"
#include "stack.h"

static uint8_t track, flags, when_count, slots[KEPT_COUNT];
static uint16_t received, total, last_heard;

bool loader_is_busy(void) { return total > 0; }

static bool is_replaced(uint8_t which, uint8_t by) { return by == which || by == TRACK_BOTH; }

static bool is_for_button(uint8_t which, uint8_t load_flags) { return which != TRACK_ASIDE && !(load_flags & LOAD_TRIAL); }

// The board has these very `when` stacks, so they watch on, and their bytes need no second place.
static bool has_same_whens(const Load *load) {
  if (load->when_count == 0 || load->when_count != memory.when_count) return false;
  const Image *image = &images[remembered[KEPT_WHENS]];
  return image->id != 0 && image->id == load->ids[KEPT_WHENS] && memory.layouts[KEPT_WHENS] == load->layout;
}

// Whether the load takes this place in the button's program. A wand's stack with no `when` stacks ends the old ones.
static bool takes(const Load *load, uint8_t place) {
  bool is_kept = is_for_button(load->track, load->flags);
  if (place == KEPT_WHENS) return (is_kept || load->when_count > 0) && !has_same_whens(load);
  return is_kept && is_replaced(place, load->track);
}

// A stack that `launch` started can outlive the image's place in a wand, and a trial never had one.
static bool is_left_over(uint8_t which) {
  return which == TRACK_SECOND && stacks[which].image != remembered[which];
}

// The images of the stacks that can go on beside the new one.
static uint8_t images_running(const Load *load, bool with_left_over) {
  uint8_t set = has_same_whens(load) ? 1 << remembered[KEPT_WHENS] : 0;
  if (load->layout != cricket_layout() || load->track == TRACK_BOTH) return set;
  for (uint8_t other = 0; other < TRACK_COUNT; other++) {
    if (stacks[other].state == STACK_ENDED || other == load->track) continue;
    if (with_left_over || !is_left_over(other)) set |= 1 << stacks[other].image;
  }
  if (stacks_running() >> TRACK_COUNT && !takes(load, KEPT_WHENS)) set |= 1 << remembered[KEPT_WHENS];
  return set;
}

static uint8_t images_remembered(const Load *load) {
  uint8_t set = 0;
  for (uint8_t place = 0; place < KEPT_COUNT; place++) {
    if (!takes(load, place)) set |= 1 << remembered[place];
  }
  return set;
}

static bool stays(const Load *load, uint8_t place, uint8_t kept) {
  return !takes(load, place) && kept & 1 << remembered[place];
}

static int16_t room_for(const Load *load, uint8_t kept) {
  return images_size(kept) + (stays(load, KEPT_WHENS, kept) ? memory.when_count * WHEN_BYTES : 0);
}

static void clear_the_way(const Load *load, uint8_t kept) {
  if (load->track == TRACK_BOTH) cricket_stop_all();
  cricket_adopt_layout(load->layout);
  for (uint8_t other = 0; other < TRACK_COUNT; other++) {
    if (other == load->track || !(kept & 1 << stacks[other].image)) stack_cut_off(&stacks[other]);
  }
  for (uint8_t place = 0; place < KEPT_COUNT; place++) {
    if (remembered[place] != NO_IMAGE && !stays(load, place, kept)) memory_evict(place);
  }
  images_keep_only(kept);
}

static bool is_sound(const Load *load) {
  const uint16_t *lengths = load->lengths;
  return load->track <= TRACK_BOTH && lengths[0] > 0 && (lengths[1] > 0) == (load->track == TRACK_BOTH) &&
         (lengths[KEPT_WHENS] > 0) == (load->when_count > 0) && load->when_count <= WHEN_STACKS &&
         !(load->when_count > 0 && load->flags & LOAD_TRIAL);
}

NOINLINE LoadResult loader_begin(Load *load) {
  if (load->track != TRACK_BOTH) load->lengths[1] = 0;
  if (!is_sound(load)) return (LoadResult){VERDICT_REFUSED, 0};
  if (has_same_whens(load)) load->lengths[KEPT_WHENS] = 0;
  uint32_t size = (uint32_t)load->lengths[0] + load->lengths[1] + load->lengths[KEPT_WHENS];
  if (size > INT16_MAX) return (LoadResult){VERDICT_REFUSED, 0};

  // If room is short, a left-over stack gives way to a wand; then a program that is only remembered does.
  bool is_passing = !is_for_button(load->track, load->flags) && load->when_count == 0;
  int16_t free = (is_passing ? ARENA_BYTES : PROGRAM_BYTES) - (int16_t)size;
  if (takes(load, KEPT_WHENS)) free -= load->when_count * WHEN_BYTES;
  uint8_t needed = images_running(load, load->track == TRACK_ASIDE);
  uint8_t kept = images_running(load, true) | images_remembered(load);
  if (room_for(load, kept) > free) kept = needed | images_remembered(load);
  if (room_for(load, kept) > free) {
    kept = needed;
    if (room_for(load, kept) > free) return (LoadResult){VERDICT_TOO_BIG, room_for(load, kept) - (uint16_t)free};
    if (is_passing && !memory_is_saved()) return (LoadResult){VERDICT_BUSY, 0};
  }

  clear_the_way(load, kept);
  for (uint8_t place = 0; place < KEPT_COUNT; place++) slots[place] = images_add(load->lengths[place], load->ids[place]);
  track = load->track;
  flags = load->flags;
  when_count = load->when_count;
  total = size;
  received = 0;
  last_heard = board_ticks();
  return (LoadResult){VERDICT_DONE, 0};
}

// The button brings back the Second Wand's stack only if it ran together with the Magic Wand's.
static void note_pairing(uint8_t wand) {
  uint8_t other = wand == TRACK_FIRST ? TRACK_SECOND : TRACK_FIRST;
  bool is_beside_other = stacks[other].state != STACK_ENDED && stacks[other].image == remembered[other];
  memory.ran_together = is_beside_other || (flags & LOAD_PAIRED && remembered[other] != NO_IMAGE &&
                                            memory.layouts[other] == cricket_layout());
}

static void remember(uint8_t place, uint8_t image) {
  memory.layouts[place] = cricket_layout();
  remembered[place] = image;
  memory_changed();
}

static void start(uint8_t which, uint8_t image) {
  if (is_for_button(which, flags)) {
    note_pairing(which);
    remember(which, image);
  }
  cricket_start(which, image);
}

static void start_all(void) {
  start(track == TRACK_BOTH ? TRACK_FIRST : track, slots[0]);
  if (track == TRACK_BOTH) start(TRACK_SECOND, slots[1]);
  if (slots[KEPT_WHENS] != NO_IMAGE) {
    memory_set_when_count(when_count);
    remember(KEPT_WHENS, slots[KEPT_WHENS]);
  }
  if (when_count > 0) cricket_watch();
}

// Where the next byte goes.
static uint8_t *next_place(void) {
  uint16_t offset = received;
  for (const uint8_t *slot = slots;; slot++) {
    if (*slot == NO_IMAGE) continue;
    if (offset < images[*slot].length) return image_bytes(*slot) + offset;
    offset -= images[*slot].length;
  }
}

NOINLINE bool loader_take(uint16_t offset, const uint8_t *bytes, uint8_t count) {
  last_heard = board_ticks();
  if (offset != received) return false;
  for (; count > 0 && received < total; count--, received++) *next_place() = *bytes++;
  if (received < total) return false;
  total = 0;
  start_all();
  return true;
}

void loader_abandon(void) {
  if (!loader_is_busy()) return;
  total = 0;
  cricket_stop_all();
}

void loader_poll(void) {
  if (loader_is_busy() && (uint16_t)(board_ticks() - last_heard) > LOAD_TIMEOUT) loader_abandon();
}
