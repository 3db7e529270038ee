#include "traffic.h"
#include "crc.h"
#include "host.h"
#include <string.h>

#define MOST_BYTES (ARENA_BYTES + 100)

static uint8_t sequence;
static uint16_t checksum;

static void put(uint8_t byte) {
  checksum = crc_add(checksum, byte);
  bool is_special = byte == FRAME_END || byte == FRAME_ESCAPE;
  if (is_special) host_feed(FRAME_ESCAPE);
  host_feed(is_special ? byte ^ FRAME_FLIP : byte);
}

static void send(uint8_t type, const uint8_t *body, size_t count) {
  host_feed(FRAME_END);
  checksum = CRC_START;
  put(type);
  put(sequence);
  while (count-- > 0) put(*body++);
  put(checksum);
  put(checksum);
  host_feed(FRAME_END);
}

// Mostly opcodes with small operands, since a program of even bytes would die at its first one.
static size_t write_instruction(uint8_t *to, size_t routines) {
  static const uint8_t WORDS[] = {WORD_MOTORON, WORD_SETPOWER, WORD_SETLIGHTCOLOR, WORD_NOTE, WORD_RANDOM, WORD_NOT, WORD_SETSERVO};
  uint32_t kind = host_random(100);
  if (kind < 30) *to = SMALL_NUMBER + host_random(kind < 20 ? 3 : 128);
  else if (kind < 40) *to = OP_ADD + host_random(OP_OR - OP_ADD + 1);
  else if (kind < 52) *to = WORDS[host_random(sizeof WORDS)];
  else if (kind < 60) *to = FIRST_WORD + host_random(SMALL_NUMBER - FIRST_WORD);
  else if (kind < 61) *to = host_random(256);
  if (kind < 61) return 1;
  to[0] = kind < 68 ? OP_CALL : OP_CALL + host_random(OP_COLLECT_IN - OP_CALL + 1);
  to[1] = host_random(kind < 97 ? routines : 256);
  to[2] = host_random(kind % 2 ? 4 : 256);
  if (to[0] == OP_FOREVER) return 1;
  return to[0] == OP_NUMBER || to[0] == OP_ARRAY_GET || to[0] == OP_ARRAY_SET ? 3 : 2;
}

static size_t write_image(uint8_t *bytes, size_t most, size_t stacks) {
  size_t length = 0, routines = stacks + host_random(8);
  for (size_t routine = 0; routine < routines && length + 130 < most; routine++) {
    size_t start = length++, end = start + host_random(stacks > 1 ? 30 : 124);
    bytes[length++] = routine < stacks ? 0 : host_random(3);
    bytes[length++] = host_random(host_random(8) ? 4 : 128);
    while (length < end) length += write_instruction(bytes + length, routines);
    bytes[start] = length - start - 1;
  }
  if (length > 0 && host_random(10) == 0) bytes[host_random(length)] = host_random(256);
  return length;
}

static void send_load(void) {
  uint8_t bytes[MOST_BYTES], track = host_random(host_random(20) ? TRACK_BOTH + 1 : 256);
  // Few counts and few ids, so that the board often has these `when` stacks already.
  uint8_t when_count = host_random(2) ? 0 : host_random(4) ? 2 : host_random(WHEN_STACKS + 2);
  size_t first = write_image(bytes, sizeof bytes / (when_count ? 3 : 1), 1);
  size_t second = track == TRACK_BOTH ? write_image(bytes + first, sizeof bytes - first, 1) : 0;
  size_t whens = when_count ? write_image(bytes + first + second, sizeof bytes - first - second, when_count) : 0;
  uint8_t load[] = {track | (host_random(2) ? 0 : host_random(4) << 6), host_random(8) == 0, 0, 0, 0, host_random(256), first, first >> 8, host_random(256), second, second >> 8,
                    host_random(3), whens, whens >> 8, when_count};
  if (host_random(20) == 0) load[host_random(sizeof load)] = host_random(256);
  send(when_count ? REQUEST_LOAD_WHENS : REQUEST_LOAD, load, sizeof load - (when_count ? 0 : 4));
  for (size_t offset = 0, total = first + second + whens; offset < total; offset += CHUNK_BYTES) {
    uint8_t chunk[2 + CHUNK_BYTES] = {offset, offset >> 8};
    size_t count = total - offset < CHUNK_BYTES ? total - offset : CHUNK_BYTES;
    memcpy(chunk + 2, bytes + offset, count);
    if (host_random(100) > 0) send(REQUEST_BYTES, chunk, 2 + count);
  }
}

void traffic_send_something(void) {
  uint8_t junk[80];
  for (size_t index = 0; index < sizeof junk; index++) junk[index] = host_random(index < PORT_COUNT ? LAST_PART + 2 : 256);
  if (host_random(20) > 0) sequence++;
  uint32_t kind = host_random(20);
  if (kind == 0) for (size_t index = 0; index < sizeof junk; index++) host_feed(junk[index]);
  else if (kind == 1) send(host_random(REQUEST_LOAD_WHENS + 2), junk, host_random(host_random(2) ? 12 : sizeof junk));
  else if (kind == 2) send(REQUEST_HELLO, junk, 1);
  else if (kind < 5) send(REQUEST_SET_UP, junk, PORT_COUNT + 5);
  else send_load();
}

void traffic_send_stop(void) { send(REQUEST_STOP, NULL, 0); }
