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
  uint8_t flags, device, inputs;
  struct {
    int16_t low, high;
  } ranges[2];
} Word;

static const ROM Word WORDS[] = WORD_TABLE;

static uint32_t timer_start;
static uint16_t data_points;
static uint8_t infrared;
static bool has_new_infrared;

void words_receive_infrared(uint8_t value) {
  infrared = value;
  has_new_infrared = true;
  report_value(REPORT_RECEIVED, value);
}

void words_reset_timer(void) { timer_start = clock_now; }

static uint8_t stretch(uint8_t reading, uint8_t low, uint8_t high) {
  if (reading <= low) return 0;
  return reading >= high ? 100 : (uint16_t)(reading - low) * 100 / (uint8_t)(high - low);
}

// With no such sensor the word reports 0, whatever its question.
static int16_t sense(uint8_t opcode, uint8_t ports, uint8_t low, uint8_t high) {
  if (!ports) return 0;
  uint8_t port = 0;
  for (; !(ports & 1); ports >>= 1) port++;
  uint8_t reading = device_reading(port);
  switch (opcode) {
    case WORD_DARK: return reading < DARK_BELOW;
    case WORD_LOUD: return reading > LOUD_ABOVE;
    case WORD_CONNECTED: return reading < CONNECTED_BELOW;
    case WORD_RESISTANCERANGE: return stretch(reading, low, high);
    default: return reading;
  }
}

static void collect(Stack *stack, int16_t value) {
  if (data_points >= MAX_DATA_POINTS) {
    notice_warning(stack, NOTICE_DATA_FULL, 0, 0);
    return;
  }
  data_points++;
  report_value(REPORT_COLLECT, value);
}

// There is no default, so the compiler names any word of the table that has been left out.
static int16_t behave(Stack *stack, enum WordOpcode opcode, uint8_t device, int16_t first, int16_t second) {
  switch (opcode) {
    case WORD_SETLIGHTCOLOR:
    case WORD_SETLIGHTPOWER:
    case WORD_LIGHTOFF:
    case WORD_DISPLAY:
    case WORD_MOTORON:
    case WORD_MOTOROFF:
    case WORD_REVERSE:
    case WORD_THISWAY:
    case WORD_THATWAY:
    case WORD_SETPOWER:
    case WORD_BRAKE:
    case WORD_COAST: devices_obey(stack, devices_reached(stack, device), opcode, first); break;

    case WORD_CHIRP: music_sound(stack, 0); break;
    case WORD_NOTE: music_note(stack, first, second); break;
    case WORD_PLAYSOUND: music_sound(stack, first); break;
    case WORD_SETINSTRUMENT: music_set_instrument(first); break;
    case WORD_SETTEMPO: music_tempo = first; break;
    case WORD_SETVOLUME: music_volume = first; break;

    case WORD_TOUCH:
    case WORD_BRIGHTNESS:
    case WORD_DARK:
    case WORD_LOUD:
    case WORD_LOUDNESS:
    case WORD_CONNECTED:
    case WORD_RESISTANCE:
    case WORD_RESISTANCERANGE: return sense(opcode, devices_reached(stack, device), first, second);

    case WORD_BEAMIR:
      infrared_send(first);
      report_value(REPORT_BEAM, first);
      stack_wait(stack, BEAM_TIME);
      break;
    case WORD_IR: has_new_infrared = false; return infrared;
    case WORD_NEWIR: return has_new_infrared;

    case WORD_WAIT:
      if (first > 0) stack_wait(stack, (uint32_t)first * TICK);
      break;
    case WORD_TIMER: return (clock_now - timer_start) / 10 & INT16_MAX;
    case WORD_RESETTIMER: words_reset_timer(); break;

    case WORD_COLLECT: collect(stack, first); break;
    case WORD_ERASEDATA:
      data_points = 0;
      report_fact(REPORT_ERASEDATA);
      break;

    case WORD_PRINT: report_value(REPORT_PRINT, first); break;
    case WORD_STOPALL: cricket_stop_all(); break;
    case WORD_RANDOM: return random_between(first, second);
    case WORD_NOT: return first == 0;
  }
  return 0;
}

static int16_t pop_input(Stack *stack, const ROM Word *word, uint8_t index) {
  if (index >= word->inputs) return 0;
  int16_t value = stack_pop(stack), low = word->ranges[index].low, high = word->ranges[index].high;
  return value < low ? low : value > high ? high : value;
}

void word_obey(Stack *stack, uint8_t opcode) {
  uint8_t row = opcode - FIRST_WORD;
  if (row >= sizeof WORDS / sizeof *WORDS || !(WORDS[row].flags & IS_WORD)) {
    notice_bad_code(stack);
    return;
  }
  const ROM Word *word = &WORDS[row];
  int16_t second = pop_input(stack, word, 1);
  int16_t result = behave(stack, opcode, word->device, pop_input(stack, word, 0), second);
  stack->reach = ALL_PORTS;
  if (word->flags & IS_REPORTER) stack_push(stack, result);
}
