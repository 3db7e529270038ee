#include "words.h"
#include "board.h"
#include "clock.h"
#include "cricket.h"
#include "devices.h"
#include "music.h"
#include "notices.h"
#include "random.h"
#include "report.h"

typedef struct {
  uint8_t flags, part, inputs;
  struct {
    int16_t low, high;
  } ranges[MOST_INPUTS];
} Word;

static const ROM Word WORDS[] = WORD_TABLE;

static uint32_t timer_start;
static uint8_t infrared;
static bool has_new_infrared;

void words_receive_infrared(uint8_t value) {
  infrared = value;
  has_new_infrared = true;
  report_value(REPORT_RECEIVED, value);
}

void words_reset_timer(void) { timer_start = clock_now; }

#ifndef LOG_PAGES
// A board with nowhere to keep the points only counts them.
static uint16_t data_points;
ALWAYS_INLINE uint16_t log_count(void) { return data_points; }
ALWAYS_INLINE void log_add(UNUSED uint16_t column, UNUSED int16_t value) { data_points++; }
ALWAYS_INLINE void log_erase(void) { data_points = 0; }
ALWAYS_INLINE uint32_t log_rest(void) { return 0; }
#endif

static bool keep_point(Stack *stack, uint16_t column, int16_t value) {
  if (log_count() >= MAX_DATA_POINTS) {
    notice_warning(stack, NOTICE_DATA_FULL, 0, 0);
    return false;
  }
  log_add(column, value);
  return true;
}

void words_collect_in(Stack *stack, uint16_t column, int16_t value) {
  if (!keep_point(stack, column, value)) return;
  report_begin(REPORT_COLLECT_IN);
  report_byte(stack_image_id(stack));
  report_word(column);
  report_word(value);
  report_end();
}

// There is no default, so the compiler names any word of the table that has been left out.
static int16_t behave(Stack *stack, enum CricketWord opcode, const int16_t *inputs) {
  int16_t first = inputs[0];
  switch (opcode) {
    case WORD_CHIRP: music_sound(stack, 0); break;
    case WORD_SETINSTRUMENT: music_set_instrument(first); break;
    case WORD_SETTEMPO: music_tempo = first; break;
    case WORD_SETVOLUME: music_volume = first; break;

    case WORD_BEAMIR:
      infrared_send(first);
      report_value(REPORT_BEAM, first);
      stack_wait(stack, BEAM_TIME);
      break;
    case WORD_SETCHANNEL: infrared_tune(first); break;
    case WORD_IR: has_new_infrared = false; return infrared;
    case WORD_NEWIR: return has_new_infrared;

#if BUILT_IN_KINDS
    case WORD_BUTTONA: return button_is_down(0);
    case WORD_BUTTONB: return button_is_down(1);
#else
    case WORD_BUTTONA:
    case WORD_BUTTONB: break;
#endif

    case WORD_WAIT:
      if (first > 0) stack_wait(stack, (uint32_t)first * TICK);
      break;
    case WORD_TIMER: return (clock_now - timer_start) / 10 & INT16_MAX;
    case WORD_RESETTIMER: words_reset_timer(); break;

    case WORD_COLLECT:
      if (keep_point(stack, NO_COLUMN, first)) report_value(REPORT_COLLECT, first);
      break;
    case WORD_ERASEDATA:
      log_erase();
      report_fact(REPORT_ERASEDATA);
      if (log_rest() > 0) stack_wait(stack, log_rest());
      break;

    case WORD_PRINT: report_value(REPORT_PRINT, first); break;
    case WORD_STOPALL: cricket_stop_all(); break;
    case WORD_RANDOM: return random_between(first, inputs[1]);
    case WORD_NOT: return first == 0;
    case WORD_ABS: return first < 0 ? (int16_t)(0u - (uint16_t)first) : first;
    case WORD_MIN: return first < inputs[1] ? first : inputs[1];
    case WORD_MAX: return first > inputs[1] ? first : inputs[1];
  }
  return 0;
}

NOINLINE void word_obey(Stack *stack, uint8_t opcode) {
  uint8_t row = opcode - FIRST_WORD;
  if (row >= sizeof WORDS / sizeof *WORDS || !(WORDS[row].flags & IS_WORD)) {
    notice_bad_code(stack);
    return;
  }
  const ROM Word *word = &WORDS[row];
  int16_t inputs[MOST_INPUTS];
  inputs[0] = 0;
  for (uint8_t index = word->inputs; index-- > 0;) {
    int16_t value = stack_pop(stack), low = word->ranges[index].low, high = word->ranges[index].high;
    inputs[index] = value < low ? low : value > high ? high : value;
  }
  int16_t result = word->part ? devices_obey(stack, word->part, opcode, inputs) : behave(stack, opcode, inputs);
  stack->reach = ALL_PORTS;
  if (word->flags & IS_REPORTER) stack_push(stack, result);
}
