// A screen has more to remember and to report than a `Device` holds, so it does both for itself.
#include "board.h"
#include "clock.h"
#include "devices.h"
#include "images.h"
#include "notices.h"
#include "part.h"
#include "report.h"
#include "screens.h"

const uint32_t DIGIT_LIGHTS[10] = DIGIT_TABLE;

typedef struct {
  // Dark while a message goes by, which it does for `ms` from `start`.
  uint32_t lights, start, ms;
} Screen;

static Screen screens[DEVICE_COUNT];
static uint8_t unreported;

#define EACH_PORT(port, set) for (uint8_t port = 0, rest = set; rest; port++, rest >>= 1) if (rest & 1)

static bool is_saying(const Screen *screen) { return clock_now - screen->start < screen->ms; }

static void report_lights(uint8_t port) {
  unreported &= ~(1 << port);
  report_begin(REPORT_SCREEN);
  report_byte(port);
  report_long(screens[port].lights);
  report_end();
}

static void show(uint8_t port, uint32_t lights) {
  if (lights == screens[port].lights && !is_saying(&screens[port])) return;
  screens[port] = (Screen){lights, 0, 0};
  screen_show(lights);
  if (devices_are_held_back()) unreported |= 1 << port;
  else report_lights(port);
}

static void report_text(uint8_t ports, const uint8_t *text, uint16_t bytes) {
  for (uint16_t offset = 0; offset < bytes;) {
    report_begin(REPORT_SAYS);
    report_byte(ports);
    report_word(bytes);
    report_word(offset);
    do report_byte(text[offset++]);
    while (offset < bytes && offset % CHUNK_BYTES != 0);
    report_end();
  }
}

static void say(Stack *stack, uint8_t ports, const uint8_t *text, uint16_t bytes) {
  uint32_t ms = 0;
  for (uint16_t offset = 0; offset < bytes; offset++) ms += text[offset] < 0x80 ? CHARACTER_TIME : 0;
  if (ms == 0) {
    EACH_PORT(port, ports) show(port, 0);
    return;
  }
  stack_wait(stack, ms);
  if (!ports) return;
  EACH_PORT(port, ports) screens[port] = (Screen){0, clock_now, ms};
  unreported &= ~ports;
  screen_say(text, bytes);
  report_text(ports, text, bytes);
}

void screens_show_routine(Stack *stack, uint16_t routine, bool is_message) {
  Routine data = image_routine(stack->image, routine);
  if (!data.start || (!is_message && data.end - data.start != SCREEN_SIDE)) {
    notice_bad_code(stack);
    return;
  }
  uint8_t ports = devices_reached(stack, PART_SCREEN);
  stack->reach = ALL_PORTS;
  if (is_message) {
    say(stack, ports, data.start, data.end - data.start);
    return;
  }
  uint32_t lights = 0;
  while (data.end > data.start) lights = lights << SCREEN_SIDE | (*--data.end & ((1 << SCREEN_SIDE) - 1));
  EACH_PORT(port, ports) show(port, lights);
}

uint8_t number_spell(int16_t number, uint8_t *text) {
  uint16_t size = number < 0 ? -number : number;
  uint8_t count = number < 0 ? 2 : 1;
  for (uint16_t rest = size; rest >= 10; rest /= 10) count++;
  text[0] = '-';
  for (uint8_t place = count; place > (number < 0); size /= 10) text[--place] = '0' + size % 10;
  return count;
}

static uint32_t light_at(const int16_t *inputs) { return (uint32_t)1 << (inputs[1] * SCREEN_SIDE + inputs[0]); }

static void obey(Stack *stack, uint8_t opcode, const int16_t *inputs) {
  uint8_t ports = devices_reached(stack, PART_SCREEN), text[6];
  if (opcode == WORD_SHOWNUMBER && (uint16_t)inputs[0] > 9) {
    say(stack, ports, text, number_spell(inputs[0], text));
    return;
  }
  EACH_PORT(port, ports) {
    switch ((enum ScreenWord)opcode) {
      case WORD_SHOWNUMBER: show(port, DIGIT_LIGHTS[inputs[0]]); break;
      case WORD_PLOT: show(port, screens[port].lights | light_at(inputs)); break;
      case WORD_UNPLOT: show(port, screens[port].lights & ~light_at(inputs)); break;
      case WORD_CLEARSCREEN: show(port, 0); break;
    }
  }
}

void screens_report(bool wants_all) {
  EACH_PORT(port, wants_all ? devices_find(PART_SCREEN) | 1 << BOARD_PORT : unreported) {
    if (!is_saying(&screens[port])) report_lights(port);
  }
}

// A picture stays, as a light does. A message is part of the program, and ends with it.
void screens_stop(void) {
  for (uint8_t port = 0; port < DEVICE_COUNT; port++) show(port, screens[port].lights);
}

void screen_unplug(uint8_t port) {
  show(port, 0);
  if (unreported & 1 << port) report_lights(port);
}

const ROM Part screen_part = {.obey = obey};
