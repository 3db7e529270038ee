#include "cricket.h"
#include "drivers.h"

// The program's first millisecond is the one after, when the sensors have all been read.
#define WARM_UP_MS (5 * FRAME_MS - 1)
#define WAKERS (1 << RADIO_IRQ | 1 << UARTE_IRQ | 1 << TIMER0_IRQ)

uint32_t ticks;
static uint32_t next_tick = 1000;
static uint8_t phase;

uint16_t board_ticks(void) { return ticks - WARM_UP_MS; }

static bool is_tick_due(void) { return (int32_t)(timer_microseconds() - next_tick) >= 0; }

static void tick(void) {
  ticks++;
  next_tick += 1000;
  if (++phase == FRAME_MS) phase = 0;
  matrix_tick(phase, screen_tick());
  switches_tick();
  microphone_tick(phase);
  thermometer_tick(phase);
  accelerometer_tick(phase);
  pulses_tick();
  pixels_tick();
  beams_tick();
  speaker_tick();
  // These can halt the processor, so they come last.
  store_tick();
  log_tick();
}

void drivers_poll(void) {
  while (is_tick_due()) tick();
  serial_poll();
  radio_poll();
}

void drivers_sleep(void) {
  serial_send();
  TIMER_COMPARE(CLOCK_TIMER, CC_WAKE) = 0;
  TIMER_CC(CLOCK_TIMER, CC_WAKE) = next_tick;
  // An event that has not been dealt with is pending again at once, so none is slept through.
  NVIC_ICPR = WAKERS;
  if (!is_tick_due()) __asm__ volatile("dsb\nwfi" ::: "memory");
}

// The one press is power-on: the saved program starts by itself, and Reset starts it again.
bool button_take(void) {
  static bool has_started;
  return !has_started && (has_started = true);
}

// There are no lights to spare.
void panel_show_running(UNUSED uint8_t tracks) {}

void run_v2(void) {
  store_start();
  log_start();
  timer_start();
  serial_start();
  matrix_start();
  switches_start();
  converter_start();
  thermometer_start();
  speaker_start();
  radio_start();
  NVIC_ISER = WAKERS;
  if (store_mentions(WORD_LOUD) || store_mentions(WORD_LOUDNESS)) microphone_wake();
  for (drivers_poll(); ticks < WARM_UP_MS; drivers_poll()) drivers_sleep();

  cricket_power_on();
  cricket_hold_timer();
  for (;;) {
    bool is_busy = cricket_poll() && serial_has_room();
    if (!is_busy && !serial_has_input()) drivers_sleep();
    drivers_poll();
  }
}
