// The speaker, by PWM at 32 kHz. One block of samples is played while the other is mixed.
#include "drivers.h"

#define PIN 0
_Static_assert(2 * SPEAKER_MIDDLE * SPEAKER_HERTZ == 16000000, "A period must be a sample");

static uint16_t blocks[2][BLOCK_SAMPLES] __attribute__((aligned(4)));
static enum { OFF, PLAYING, STOPPING } state;
// What the samples swing about. It sinks to 0 in silence, so that no current flows, and gently, so that nothing clicks.
static int32_t rest;
static uint8_t next, silent_blocks;

void speaker_start(void) {
  GPIO_PIN_CNF(PIN) = PIN_OUTPUT | PIN_STRONG;
  PWM_PSEL_OUT(SPEAKER_PWM, 0) = PIN;
  PWM_ENABLE(SPEAKER_PWM) = 1;
  PWM_COUNTERTOP(SPEAKER_PWM) = 2 * SPEAKER_MIDDLE;
  for (uint8_t half = 0; half < 2; half++) {
    PWM_SEQ_PTR(SPEAKER_PWM, half) = ADDRESS_OF(blocks[half]);
    PWM_SEQ_CNT(SPEAKER_PWM, half) = BLOCK_SAMPLES;
    PWM_SEQ_REFRESH(SPEAKER_PWM, half) = 0;
  }
  PWM_LOOP(SPEAKER_PWM) = 1;
}

static void fill_next(void) {
  static int32_t mixed[BLOCK_SAMPLES];
  int32_t wanted = voices_are_sounding() ? SPEAKER_MIDDLE : 0, level = rest;
  silent_blocks = wanted || rest ? 0 : silent_blocks + 1;
  voices_mix(mixed);
  uint16_t *block = blocks[next];
  for (int32_t *sample = mixed; sample < mixed + BLOCK_SAMPLES; *sample++ = 0) {
    if (level != wanted) level += level < wanted ? 2 : -2;
    int32_t width = level + (*sample >> 7);
    if ((uint32_t)width >= 2 * SPEAKER_MIDDLE) width = width < 0 ? 0 : 2 * SPEAKER_MIDDLE - 1;
    *block++ = PWM_HIGH_FIRST | width;
  }
  rest = level;
  PWM_SEQEND(SPEAKER_PWM, next) = 0;
  next ^= 1;
  DMA_BARRIER();
}

void speaker_tick(void) {
  if (state == STOPPING && PWM_STOPPED(SPEAKER_PWM)) state = OFF;
  if (state == OFF && voices_are_sounding()) {
    next = 0;
    fill_next();
    fill_next();
    PWM_SHORTS(SPEAKER_PWM) = PWM_LOOPSDONE_SEQSTART0;
    PWM_STOPPED(SPEAKER_PWM) = 0;
    PWM_SEQSTART(SPEAKER_PWM) = 1;
    state = PLAYING;
  } else if (state == PLAYING && PWM_SEQEND(SPEAKER_PWM, next)) {
    fill_next();
    if (silent_blocks < 2) return;
    PWM_SHORTS(SPEAKER_PWM) = 0;
    PWM_STOP(SPEAKER_PWM) = 1;
    state = STOPPING;
  }
}
