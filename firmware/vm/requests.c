#include "requests.h"
#include "board.h"
#include "clock.h"
#include "crc.h"
#include "cricket.h"
#include "devices.h"
#include "loader.h"
#include "memory.h"
#include "random.h"
#include "report.h"
#include "status.h"

// A type and a sequence number come before the body, and a checksum after it.
#define HEAD_BYTES 2
#define WRAPPING_BYTES 4
#define FRAME_BYTES (WRAPPING_BYTES + 2 + CHUNK_BYTES)
#define TOO_LONG 0xff
#define LOAD_FLAGS (LOAD_PAIRED | LOAD_TRIAL)

static const ROM uint8_t DESCRIPTION[] = DESCRIPTION_TABLE;

static uint8_t frame[FRAME_BYTES], length, flip;
static uint16_t checksum = CRC_START;
// The request that was carried out last, which comes again if its reply was lost; and the load under way.
static uint8_t done_sequence, load_sequence;

static uint16_t word_at(const uint8_t *bytes) { return bytes[0] | (uint16_t)bytes[1] << 8; }
static uint32_t long_at(const uint8_t *bytes) { return word_at(bytes) | (uint32_t)word_at(bytes + 2) << 16; }

static bool reply(uint8_t sequence, LoadResult outcome) {
  if (outcome.verdict == VERDICT_DONE) done_sequence = sequence;
  status_report();
  report_begin(REPORT_REPLY);
  report_byte(sequence);
  report_byte(outcome.verdict);
  report_word(outcome.excess);
  report_end();
  return true;
}

static void greet(bool wants_trace) {
  report_listener = wants_trace ? LISTENER_TRACE : LISTENER_STATE;
  done_sequence = 0;
  memory_forget_ids();
  // This ends whatever the computer has heard so far, such as a bootloader's last words.
  serial_write(FRAME_END);
  report_value(REPORT_WHEN_LIMITS, WHEN_STACKS | WHEN_BYTES << 8);
  report_begin(REPORT_DESCRIPTION);
  for (uint8_t index = 0; index < sizeof DESCRIPTION; index++) report_byte(DESCRIPTION[index]);
  report_end();
  report_begin(REPORT_GREETING);
  report_word(FIRMWARE_VERSION & 0xffff);
  report_word((uint32_t)FIRMWARE_VERSION >> 16);
  report_end();
  devices_report(true);
  status_report();
}

static void set_up(const uint8_t *body) {
  for (uint8_t port = 0; port < PORT_COUNT; port++) devices_plug(port, *body++);
  memory.has_seed = *body++;
  memory.seed = long_at(body);
  if (memory.has_seed) {
    random_seed(memory.seed);
    cricket_hold_timer();
  }
  memory_setup_changed();
}

static LoadResult begin_load(const uint8_t *body, bool has_whens) {
  Load load = {.layout = long_at(body + 1), .track = body[0] & ~LOAD_FLAGS, .flags = body[0] & LOAD_FLAGS};
  body += 5;
  for (uint8_t place = 0; place < (has_whens ? KEPT_COUNT : WAND_COUNT); place++, body += 3) {
    load.ids[place] = body[0];
    load.lengths[place] = word_at(body + 1);
  }
  if (has_whens) load.when_count = *body;
  return loader_begin(&load);
}

#ifdef LOG_PAGES
// There is always one report, for the count.
static void report_points(uint16_t number) {
  for (uint8_t left = POINTS_IN_A_PAGE / POINTS_IN_A_REPORT; left > 0; left--) {
    report_begin(REPORT_POINTS);
    report_word(log_count());
    report_word(number);
    for (uint8_t place = 0; place < POINTS_IN_A_REPORT && number < log_count(); place++) {
      const Point *point = log_point(number++);
      report_long(point ? point->time : 0);
      report_word(point ? point->power_on : 0);
      report_word(point ? point->column : DAMAGED_POINT);
      report_word(point ? point->value : 0);
    }
    report_end();
    if (number >= log_count()) break;
  }
  // So that the computer can tell the time of day of this power-on's points.
  report_begin(REPORT_CLOCK);
  report_long(clock_now);
  report_word(log_power_on());
  report_end();
}

// A point that has come since the computer fetched them must not be lost.
static bool obey_log(uint8_t type, uint16_t number) {
  if (type == REQUEST_POINTS) report_points(number);
  else if (number != log_count()) return false;
  else log_erase();
  return true;
}
#endif

static bool obey(uint8_t type, uint8_t sequence, const uint8_t *body, uint8_t count) {
  const LoadResult done = {VERDICT_DONE, 0};
  bool is_of_load = loader_is_busy() && sequence == load_sequence;
  if (type == REQUEST_BYTES)
    return is_of_load && count > 2 && loader_take(word_at(body), body + 2, count - 2) && reply(sequence, done);
  // A load that is sent again goes on from where it had got to.
  if ((type == REQUEST_LOAD || type == REQUEST_LOAD_WHENS) && is_of_load) return false;

  loader_abandon();
  if (type == REQUEST_HELLO && count == 1) {
    greet(body[0]);
    return true;
  }
  // Stopping twice does no harm, and Stop must work whatever came before it.
  if (type == REQUEST_STOP) cricket_stop_all();
  if (sequence == done_sequence) return reply(sequence, done);

  if ((type == REQUEST_LOAD && count == 11) || (type == REQUEST_LOAD_WHENS && count == 15)) {
    load_sequence = sequence;
    LoadResult result = begin_load(body, type == REQUEST_LOAD_WHENS);
    return result.verdict != VERDICT_DONE && reply(sequence, result);
  }
#ifdef LOG_PAGES
  if ((type == REQUEST_POINTS || type == REQUEST_ERASE_POINTS) && count == 2)
    return reply(sequence, (LoadResult){obey_log(type, word_at(body)) ? VERDICT_DONE : VERDICT_REFUSED, 0});
#endif
  if (type == REQUEST_SET_UP && count == PORT_COUNT + 5) set_up(body);
  else if (type != REQUEST_STOP && type != REQUEST_LOOK && type != REQUEST_GOODBYE)
    return reply(sequence, (LoadResult){VERDICT_REFUSED, 0});
  reply(sequence, done);
  if (type == REQUEST_GOODBYE) report_listener = LISTENER_NONE;
  return true;
}

static bool end_frame(void) {
  uint8_t size = length;
  bool is_whole = size >= WRAPPING_BYTES && size != TOO_LONG && checksum == 0;
  length = flip = 0;
  checksum = CRC_START;
  return is_whole && obey(frame[0], frame[1], frame + HEAD_BYTES, size - WRAPPING_BYTES);
}

NOINLINE bool requests_poll(void) {
  // A bound, so that a line that never falls silent still leaves time for the program.
  for (uint8_t left = FRAME_BYTES; left > 0; left--) {
    int16_t byte = serial_read();
    if (byte < 0) break;
    if (byte == FRAME_END) {
      if (length > 0) return end_frame();
      flip = 0;
    } else if (byte == FRAME_ESCAPE) {
      flip = FRAME_FLIP;
    } else if (length >= FRAME_BYTES) {
      length = TOO_LONG;
    } else {
      checksum = crc_add(checksum, frame[length++] = byte ^ flip);
      flip = 0;
    }
  }
  return false;
}
