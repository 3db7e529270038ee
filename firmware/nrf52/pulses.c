// A pulse every 20 ms on each port that has a servo or a motor. The PWM reads their widths from RAM, over and over.
#include "drivers.h"

#define ONE_VALUE_A_PIN 2

static volatile uint16_t widths[PORT_COUNT] __attribute__((aligned(4)));
// Sets of ports.
static uint8_t wanted, attached;
static bool is_stopping;

void pulses_set(uint8_t port, uint16_t microseconds) { widths[port] = PWM_HIGH_FIRST | microseconds; }

void pulses_attach(uint8_t port, bool is_wanted) {
  pulses_set(port, 0);
  wanted = (wanted & ~(1 << port)) | is_wanted << port;
}

void pulses_let_go(uint8_t port) {
  while (attached & 1 << port) {
    drivers_sleep();
    drivers_poll();
  }
}

static void start(void) {
  PWM_ENABLE(PULSES_PWM) = 0;
  attached = wanted;
  for (uint8_t port = 0; port < PORT_COUNT; port++)
    PWM_PSEL_OUT(PULSES_PWM, port) = attached & 1 << port ? PORT_PINS[port] : DISCONNECTED;
  if (!attached) return;
  PWM_ENABLE(PULSES_PWM) = 1;
  PWM_PRESCALER(PULSES_PWM) = PRESCALER_1_MHZ;
  PWM_COUNTERTOP(PULSES_PWM) = FRAME_MS * 1000;
  PWM_DECODER(PULSES_PWM) = ONE_VALUE_A_PIN;
  for (uint8_t half = 0; half < 2; half++) {
    PWM_SEQ_PTR(PULSES_PWM, half) = ADDRESS_OF(widths);
    PWM_SEQ_CNT(PULSES_PWM, half) = PORT_COUNT;
    PWM_SEQ_REFRESH(PULSES_PWM, half) = 0;
  }
  PWM_LOOP(PULSES_PWM) = 1;
  PWM_SHORTS(PULSES_PWM) = PWM_LOOPSDONE_SEQSTART0;
  PWM_STOPPED(PULSES_PWM) = 0;
  PWM_SEQSTART(PULSES_PWM) = 1;
}

// Its pins can change only while it is off. It stops at the end of a period, so no pulse is cut short.
void pulses_tick(void) {
  if (wanted == attached && !is_stopping) return;
  is_stopping = attached && !PWM_STOPPED(PULSES_PWM);
  if (is_stopping) {
    PWM_SHORTS(PULSES_PWM) = 0;
    PWM_STOP(PULSES_PWM) = 1;
  } else {
    start();
  }
}
