// Collected points, in a ring of flash pages that is erased just ahead of the newest. Each record has the count of
// points so far, so erasing them all is one more record, with a count of 0. They wait in RAM for their turn.
#include "clock.h"
#include "drivers.h"
#include <stddef.h>

typedef union {
  struct {
    Point point;
    uint16_t count;
    // Which time round the ring, and its opposite. They are written last, and a half-written pair is no pair.
    uint16_t lap, not_lap;
  };
  uint32_t words[4];
} Record;
_Static_assert(sizeof(Record) == 16, "A record must have no padding");

#define RECORDS ((const Record *)LOG_ADDRESS)
#define PAGE_RECORDS (PAGE_BYTES / sizeof(Record))
#define RECORD_COUNT (LOG_PAGES * PAGE_RECORDS)
// One page is being erased, and one makes up for records that a power cut has spoilt.
_Static_assert(RECORD_COUNT >= MAX_DATA_POINTS + 3 * PAGE_RECORDS, "The ring is too small");
#define QUEUE_LENGTH 512
#define RECORDS_AT_A_TIME 4
// At full speed, the flash would have had all the erases that it is rated for in little over a day.
// So each record is owed a rest, which a program has to take once it is this far behind.
#define REST_MS 20
#define MOST_OWED_MS (10 * MAX_DATA_POINTS * REST_MS)

static Record queue[QUEUE_LENGTH];
// These two only ever count up.
static uint32_t queued, written;
// Where the next record goes.
static uint32_t head;
static uint16_t lap, count, power_on;
static bool is_page_ready;
static uint32_t owed_ms;

static bool is_whole(const Record *record) { return (record->lap ^ record->not_lap) == 0xffff; }

static void advance(void) {
  if (++head == RECORD_COUNT) head = 0, lap++;
  is_page_ready = head % PAGE_RECORDS != 0;
}

void log_start(void) {
  const Record *newest = NULL;
  for (const Record *record = RECORDS; record < RECORDS + RECORD_COUNT; record++) {
    // Pages are filled from their start.
    if (record->words[3] == BLANK && (record - RECORDS) % PAGE_RECORDS == 0 && flash_is_blank(record, sizeof *record))
      record += PAGE_RECORDS - 1;
    else if (is_whole(record) && (!newest || record->lap >= newest->lap)) newest = record;
  }
  if (!newest) return;
  head = newest - RECORDS;
  lap = newest->lap;
  count = newest->count;
  power_on = newest->point.power_on + 1;
  // Past any that a power cut has spoilt.
  do advance();
  while (is_page_ready && !flash_is_blank(&RECORDS[head], sizeof(Record)));
}

void log_tick(void) {
  if (owed_ms > 0) owed_ms--;
  if (written == queued) return;
  if (!is_page_ready) is_page_ready = flash_prepare(&RECORDS[head], lap == 0);
  for (uint8_t left = RECORDS_AT_A_TIME; left > 0 && is_page_ready && written != queued; left--) {
    Record *record = &queue[written++ % QUEUE_LENGTH];
    record->lap = lap;
    record->not_lap = ~lap;
    for (uint8_t word = 0; word < 4; word++) flash_write(&RECORDS[head].words[word], record->words[word]);
    advance();
  }
}

static void add(uint16_t column, int16_t value) {
  while (queued - written == QUEUE_LENGTH) {
    drivers_sleep();
    drivers_poll();
  }
  owed_ms += REST_MS;
  queue[queued++ % QUEUE_LENGTH] = (Record){{{clock_now, power_on, column, value}, count, 0, 0}};
}

uint16_t log_count(void) { return count; }

uint16_t log_power_on(void) { return power_on; }

void log_add(uint16_t column, int16_t value) {
  count++;
  add(column, value);
}

void log_erase(void) {
  if (count == 0) return;
  count = 0;
  add(NO_COLUMN, 0);
}

uint32_t log_rest(void) { return owed_ms > MOST_OWED_MS ? owed_ms - MOST_OWED_MS : 0; }

const Point *log_point(uint16_t number) {
  uint32_t back = count - number, waiting = queued - written;
  if (back <= waiting) return &queue[(queued - back) % QUEUE_LENGTH].point;
  // Spoilt records can only have put it further back.
  for (back -= waiting; back <= RECORD_COUNT; back++) {
    const Record *record = &RECORDS[(head + RECORD_COUNT - back) % RECORD_COUNT];
    if (is_whole(record) && record->count <= number + 1) return record->count == number + 1 ? &record->point : NULL;
  }
  return NULL;
}
