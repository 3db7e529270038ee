#include "cricket.h"
#include "board.h"
#include "calls.h"
#include "clock.h"
#include "devices.h"
#include "interpreter.h"
#include "loader.h"
#include "memory.h"
#include "report.h"
#include "requests.h"
#include "status.h"
#include "words.h"
#include <string.h>

static uint32_t present_layout;
// The stacks that have been started, and have not had a turn yet.
static uint16_t starting;
static bool is_timer_held;
// The stack whose turn it is, while a millisecond is under way.
static Stack *turn;

void cricket_power_on(void) {
  memory_power_on();
  // A computer that is still connected must learn that the board has forgotten it.
  report_listener = LISTENER_STATE;
  serial_write(FRAME_END);
  report_fact(REPORT_RESTARTED);
  report_listener = LISTENER_NONE;
}

void cricket_start(uint8_t track, uint8_t image) {
  call_outermost(&stacks[track], image, 0);
  starting |= 1 << track;
}

void cricket_watch(void) {
  for (uint8_t when = 0; when < memory.when_count; when++) {
    Stack *stack = &stacks[TRACK_COUNT + when];
    if (stack->state != STACK_ENDED) continue;
    call_outermost(stack, remembered[KEPT_WHENS], when);
    starting |= 1 << (TRACK_COUNT + when);
  }
}

void cricket_stop_all(void) {
  stacks_cut_off();
  devices_stop();
  tone_silence();
  report_fact(REPORT_SILENCE);
}

uint32_t cricket_layout(void) { return present_layout; }

void cricket_adopt_layout(uint32_t layout) {
  if (layout == present_layout) return;
  present_layout = layout;
  stacks_cut_off();
  memset(cells + BOX_COUNT, 0, sizeof cells - BOX_COUNT * sizeof *cells);
}

void cricket_hold_timer(void) { is_timer_held = true; }

static void run_remembered(uint8_t wand) {
  cricket_adopt_layout(memory.layouts[wand]);
  cricket_start(wand, remembered[wand]);
}

static void watch_remembered(void) {
  // Ones that were sent later, for other declarations, would end the stacks that have just started.
  if (memory.when_count == 0 || (stacks_running() && memory.layouts[KEPT_WHENS] != present_layout)) return;
  cricket_adopt_layout(memory.layouts[KEPT_WHENS]);
  cricket_watch();
}

static void press_button(void) {
  if (stacks_running()) {
    cricket_stop_all();
  } else if (!loader_is_busy()) {
    memory_restore();
    bool has_first = remembered[TRACK_FIRST] != NO_IMAGE;
    if (has_first) run_remembered(TRACK_FIRST);
    if (remembered[TRACK_SECOND] != NO_IMAGE && (memory.ran_together || !has_first)) run_remembered(TRACK_SECOND);
    watch_remembered();
    EACH_STACK(stack) stack->wake = clock_now;
  }
}

// The `when` stacks have no light of their own, so they take the first that is dark.
static uint8_t running_lights(void) {
  uint16_t running = stacks_running();
  uint8_t wands = running & (1 << TRACK_FIRST | 1 << TRACK_SECOND);
  return running >> TRACK_COUNT ? wands | (wands + 1) : wands;
}

static void begin_millisecond(void) {
  clock_advance();
  devices_forget_readings();
  int16_t received = infrared_take();
  if (received >= 0) words_receive_infrared(received);
  if (button_take()) press_button();
  panel_show_running(running_lights());
  if (starting) {
    if (is_timer_held) words_reset_timer();
    is_timer_held = false;
    report_value(REPORT_STARTED, starting);
    starting = 0;
  }
  EACH_STACK(stack) {
    if (stack->state == STACK_WAITING && stack->wake == clock_now) stack->state = STACK_DUE;
  }
}

static Stack *next_turn(void) {
  // A load may have given a `when` stack's room to an image.
  if (turn && turn < stacks_end && turn->state == STACK_DUE) return turn;
  EACH_STACK(stack) {
    if (stack->state == STACK_DUE) return stack;
  }
  return NULL;
}

bool cricket_poll(void) {
  bool has_replied = requests_poll();
  loader_poll();
  // Waiting for the line here, and not inside an instruction, is what lets Stop through a flood.
  // A flood of requests must not starve the program in its turn.
  if (!has_replied && !serial_has_room()) return true;

  uint8_t lag = clock_lag();
  turn = next_turn();
  if (turn) {
    // One millisecond can hold seconds of work, and the button should not have to wait for its end.
    if (lag == MAX_LAG && button_take()) cricket_stop_all();
    if (lag > 0) status_poll();
    interpret(turn);
    return true;
  }
  status_poll();
  if (!loader_is_busy()) memory_poll();
  if (lag > 0) begin_millisecond();
  return lag > 0;
}
