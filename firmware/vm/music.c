#include "music.h"
#include "board.h"
#include "images.h"
#include "report.h"

static const ROM uint16_t BEAT_TIMES[] = BEAT_TIME_TABLE;
static const ROM uint16_t SOUND_TIMES[] = SOUND_TIME_TABLE;

uint8_t music_tempo = 50, music_volume = 80;
uint8_t music_instrument = 1;

static uint16_t step_time(void) { return BEAT_TIMES[music_tempo] / 2; }

static uint8_t wrap_sound(uint8_t number) {
  while (number > SOUND_COUNT) number -= SOUND_COUNT;
  return number;
}

void music_set_instrument(uint8_t number) { music_instrument = wrap_sound(number); }

static void start_note(Stack *stack, uint8_t boxes, uint8_t pitch, uint32_t ms) {
  if (!boxes || music_volume > 0) tone_note(stack_track(stack), boxes, pitch, ms);
  report_begin(REPORT_NOTE);
  report_byte(boxes);
  report_byte(pitch);
  report_word(ms);
  report_byte(ms >> 16);
  report_byte(music_instrument);
  report_byte(music_volume);
  report_end();
}

static void play_note(Stack *stack, uint8_t pitch, uint32_t ms) {
  if (music_instrument == 0 || !soundboxes_take_note(stack)) {
    start_note(stack, 0, pitch, ms);
  } else {
    uint8_t boxes = soundboxes_reached(stack);
    if (boxes) start_note(stack, boxes, pitch, ms);
  }
  stack_wait(stack, ms);
}

void music_note(Stack *stack, uint8_t pitch, int16_t ticks) {
  if (ticks <= 0) return;
  // Five ticks are exactly two steps, so that notes of any length keep time with each other and with melodies.
  uint32_t fifths = (uint32_t)ticks * (2 * step_time()) + stack->note_remainder;
  stack->note_remainder = fifths % 5;
  play_note(stack, pitch, fifths / 5);
}

static void start_sound(Stack *stack, uint8_t sound) {
  uint8_t boxes = soundboxes_reached(stack);
  if (!boxes) return;
  if (music_volume > 0) tone_sound(stack_track(stack), boxes, sound);
  report_begin(REPORT_SOUND);
  report_byte(boxes);
  report_byte(sound);
  report_byte(music_volume);
  report_end();
}

void music_sound(Stack *stack, uint8_t number) {
  uint8_t sound = wrap_sound(number);
  if (sound == 0) {
    tone_sound(stack_track(stack), 0, 0);
    report_fact(REPORT_CHIRP);
  } else {
    start_sound(stack, sound);
  }
  stack_wait(stack, SOUND_TIMES[sound]);
}

static const uint8_t *play_melody_note(Stack *stack, const uint8_t *step, const uint8_t *end) {
  uint8_t pitch = *step++;
  uint32_t ms = stack->step_time;
  for (; step != end && *step == MELODY_HOLD; step++) ms += stack->step_time;
  if (pitch > HIGHEST_PITCH) stack_wait(stack, ms);
  else play_note(stack, pitch, ms);
  return step;
}

// One hit at a time, so that a crowded step cannot hold up the line.
static void play_rhythm_hit(Stack *stack, uint8_t hit) {
  uint8_t sound = wrap_sound(hit & ~RHYTHM_STEP_END);
  if (sound != 0) start_sound(stack, sound);
  if (hit & RHYTHM_STEP_END) stack_wait(stack, stack->step_time);
}

NOINLINE void music_play_on(Stack *stack, uint16_t routine, bool is_melody) {
  Routine piece = image_routine(stack->image, routine);
  if (stack->playhead == 0) stack->step_time = step_time();
  if (!piece.start || stack->playhead >= (uint16_t)(piece.end - piece.start)) {
    stack->playhead = 0;
    return;
  }
  const uint8_t *step = piece.start + stack->playhead;
  if (is_melody) step = play_melody_note(stack, step, piece.end);
  else play_rhythm_hit(stack, *step++);
  stack->playhead = step - piece.start;
  stack->next = stack->instruction;
}
