// `beamir` by radio. Two boards that send at once both go unheard, so a number is sent six times, at moments left
// to chance. Each copy says how long is left of `beamir`'s time, so the number arrives once, and when it should.
#include "clock.h"
#include "drivers.h"
#include <string.h>

#define COPIES 6
#define COPY_WINDOW_MS 8
#define LAST_COPY_MS 4
#define MOST_LATE_MS (BEAM_TIME - LAST_COPY_MS - COPIES * COPY_WINDOW_MS)
#define QUEUE_LENGTH 32

typedef struct __attribute__((packed)) {
  uint32_t sender;
  uint8_t serial, value, ms_left;
} Message;

typedef struct {
  Message message;
  uint8_t channel, copies_left, next_copy;
} Beam;

typedef struct {
  Beam beams[QUEUE_LENGTH];
  uint8_t count;
} Queue;
#define EACH_BEAM(beam, queue) for (Beam *beam = queue.beams; beam < queue.beams + queue.count; beam++)

static Queue leaving, arriving;
static uint8_t channel, serial;

static void add(Queue *queue, Beam beam) {
  if (queue->count < QUEUE_LENGTH) queue->beams[queue->count++] = beam;
}

static void drop(Queue *queue, Beam *beam) { memmove(beam, beam + 1, (queue->beams + --queue->count - beam) * sizeof *beam); }

// As a time left. The chip's own number keeps boards that run the same program from choosing alike.
static uint8_t moment_for(uint8_t copies_left) {
  static uint32_t chance;
  chance = (chance ^ FICR_DEVICEID) * 1664525 + 1013904223;
  return LAST_COPY_MS + (copies_left - 1) * COPY_WINDOW_MS + (chance >> 24) % COPY_WINDOW_MS;
}

void infrared_tune(uint8_t number) { radio_tune(channel = number); }

void infrared_send(uint8_t value) {
  // A board that is behind should have sent it earlier, and catches up while it waits.
  uint8_t late = clock_lag() < MOST_LATE_MS ? clock_lag() : MOST_LATE_MS;
  add(&leaving, (Beam){{FICR_DEVICEID, serial++, value, BEAM_TIME - late}, channel, COPIES, moment_for(COPIES)});
}

void beams_hear(uint8_t group, const uint8_t *bytes, uint8_t count) {
  Beam heard = {.channel = group};
  if (count != sizeof(Message)) return;
  memcpy(&heard.message, bytes, count);
  EACH_BEAM(beam, arriving) {
    if (beam->message.sender == heard.message.sender && beam->message.serial == heard.message.serial) return;
  }
  add(&arriving, heard);
}

void beams_tick(void) {
  EACH_BEAM(beam, arriving) if (beam->message.ms_left > 0) beam->message.ms_left--;
  EACH_BEAM(beam, leaving) {
    uint8_t left = --beam->message.ms_left;
    if (left <= beam->next_copy && radio_send(beam->channel, &beam->message, sizeof(Message)))
      beam->next_copy = moment_for(--beam->copies_left);
  }
  for (uint8_t place = leaving.count; place-- > 0;) {
    Beam *beam = &leaving.beams[place];
    if (beam->copies_left == 0 || beam->message.ms_left <= LAST_COPY_MS) drop(&leaving, beam);
  }
}

int16_t infrared_take(void) {
  EACH_BEAM(beam, arriving) {
    if (beam->message.ms_left > 0) continue;
    int16_t value = beam->channel == channel ? beam->message.value : -1;
    drop(&arriving, beam);
    return value;
  }
  return -1;
}
