// The 25 lights. Each row is lit for 2 ms, and for the other half of the frame the top row senses light:
// with the columns high its LEDs are backwards, and the light that falls on them charges the row's pin.
#include "drivers.h"

#define ROW_MS 2
#define SENSING_PHASE (SCREEN_SIDE * ROW_MS)
// A pin that has not risen by then is in the dark.
#define DARK_MICROSECONDS 9800
#define ON_RISING_EDGE(pin) (1 | (pin) << 8 | 1 << 16)

static const uint8_t ROWS[] = {21, 22, 15, 24, 19}, COLUMNS[] = {28, 11, 31, P1(5), 30};

static uint32_t sensing_since;
static uint8_t brightness;

void matrix_start(void) {
  for (uint8_t place = 0; place < SCREEN_SIDE; place++)
    GPIO_PIN_CNF(ROWS[place]) = GPIO_PIN_CNF(COLUMNS[place]) = PIN_OUTPUT | PIN_STRONG;
  connect(PPI_LIGHT, &GPIOTE_IN, &TIMER_CAPTURE(CLOCK_TIMER, CC_LIGHT));
}

static void start_sensing(void) {
  GPIOTE_IN = 0;
  sensing_since = timer_microseconds();
  GPIOTE_CONFIG = ON_RISING_EDGE(ROWS[0]);
  GPIO_PIN_CNF(ROWS[0]) = PIN_INPUT;
}

static void end_sensing(void) {
  bool has_risen = GPIOTE_IN;
  uint32_t time = (has_risen ? TIMER_CC(CLOCK_TIMER, CC_LIGHT) : timer_microseconds()) - sensing_since;
  GPIOTE_CONFIG = 0;
  GPIO_PIN_CNF(ROWS[0]) = PIN_OUTPUT | PIN_STRONG;
  // A wait that began late, and saw nothing, says nothing.
  if (time >= DARK_MICROSECONDS) brightness = 0;
  else if (has_risen) brightness = 100 - time / (DARK_MICROSECONDS / 100);
}

void matrix_tick(uint8_t phase, uint32_t lights) {
  if (phase > SENSING_PHASE || phase % ROW_MS) return;
  uint8_t row = phase / ROW_MS;
  if (row == 0) end_sensing();
  else pin_write(ROWS[row - 1], false);
  lights >>= row * SCREEN_SIDE;
  for (uint8_t column = 0; column < SCREEN_SIDE; column++, lights >>= 1) pin_write(COLUMNS[column], !(lights & 1));
  if (phase == SENSING_PHASE) start_sensing();
  else pin_write(ROWS[row], true);
}

uint8_t matrix_brightness(void) { return brightness; }
