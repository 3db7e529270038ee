#include "status.h"
#include "board.h"
#include "clock.h"
#include "crc.h"
#include "devices.h"
#include "images.h"
#include "memory.h"
#include "notices.h"
#include "report.h"

#define LOOKS_PER_HEARTBEAT (HEARTBEAT_PERIOD / STATUS_PERIOD)
#define STATUS_BYTES (1 + TRACK_COUNT * 3 + PORT_COUNT + 2)

static uint8_t last_look, looks_left;
// A checksum is enough to notice a change, since the heartbeat makes up for a rare miss.
static uint16_t last_checksum;

static uint16_t address_of(const Stack *stack) { return stack->state == STACK_ENDED ? 0 : stack_address(stack); }

static void report_whens(uint8_t running) {
  report_begin(REPORT_WATCHING);
  report_byte(running);
  report_byte(images[remembered[KEPT_WHENS]].id);
  for (const Stack *stack = stacks + TRACK_COUNT; stack < stacks_end; stack++) report_word(address_of(stack));
  report_end();
}

#if BUILT_IN_KINDS
static void report_built_in(bool is_forced) {
  static const uint8_t SENSORS[] = {PART_LIGHTSENSOR, PART_SOUNDSENSOR, PART_THERMOMETER, PART_TILTSENSOR};
  static uint8_t last[sizeof SENSORS + 4];
  uint8_t now[sizeof last] = {[sizeof SENSORS] = tilt_away(), tilt_is_shaken(), button_is_down(0), button_is_down(1)};
  for (uint8_t place = 0; place < sizeof now; place++) {
    if (place < sizeof SENSORS) now[place] = port_read(BOARD_PORT, SENSORS[place]);
    is_forced |= now[place] != last[place];
    last[place] = now[place];
  }
  if (!is_forced) return;
  report_begin(REPORT_BUILT_IN);
  for (uint8_t place = 0; place < sizeof now; place++) report_byte(now[place]);
  report_end();
}
#else
ALWAYS_INLINE void report_built_in(UNUSED bool is_forced) {}
#endif

static void report_if(bool is_forced) {
  uint8_t status[STATUS_BYTES], *at = status;
  report_built_in(is_forced);
  uint16_t running = stacks_running();
  uint8_t watching = running >> TRACK_COUNT;
  *at++ = (running & ((1 << TRACK_COUNT) - 1)) | (memory_is_saved() ? STATUS_SAVED : 0);
  for (const Stack *stack = stacks; stack < stacks + TRACK_COUNT; stack++) {
    uint16_t address = address_of(stack);
    *at++ = stack->state == STACK_ENDED ? 0 : stack_image_id(stack);
    *at++ = address;
    *at++ = address >> 8;
  }
  for (uint8_t port = 0; port < PORT_COUNT; port++) *at++ = device_reading(port);
  *at++ = clock_slipped;
  *at++ = clock_slipped >> 8;

  uint16_t checksum = crc_add(CRC_START, watching);
  for (const Stack *stack = stacks + TRACK_COUNT; stack < stacks_end; stack++)
    checksum = crc_add(checksum, address_of(stack));
  for (at = status; at < status + STATUS_BYTES; at++) checksum = crc_add(checksum, *at);
  if (!is_forced && checksum == last_checksum) return;
  last_checksum = checksum;
  if (watching) report_whens(watching);
  report_begin(REPORT_STATUS);
  for (at = status; at < status + STATUS_BYTES; at++) report_byte(*at);
  report_end();
}

void status_report(void) {
  devices_report(false);
  report_if(true);
}

void status_poll(void) {
  uint8_t now = board_ticks();
  if (report_listener == LISTENER_NONE || (uint8_t)(now - last_look) < STATUS_PERIOD) return;
  last_look = now;
  bool is_heartbeat = looks_left == 0;
  looks_left = is_heartbeat ? LOOKS_PER_HEARTBEAT - 1 : looks_left - 1;
  notices_allow_repeats();
  // Saying everything again mends a computer that has missed a frame.
  devices_report(is_heartbeat);
  report_if(is_heartbeat);
}
