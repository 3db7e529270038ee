// Its power also lights the board's microphone sign, so it is off until something wants it.
#include "drivers.h"

#define POWER_PIN 20
// Switching it on makes a thump.
#define SETTLING_MS 70
// In the converter's counts. Loudness goes as the root of what is above the hiss.
#define HISS 200

static bool is_on;
static uint8_t settling_left, loudness;
static uint16_t widest;

void microphone_wake(void) {
  if (is_on) return;
  is_on = true;
  settling_left = SETTLING_MS;
  pin_write(POWER_PIN, true);
  GPIO_PIN_CNF(POWER_PIN) = PIN_OUTPUT | PIN_STRONG;
}

void microphone_tick(uint8_t phase) {
  if (!is_on) return;
  if (settling_left > 0) {
    settling_left--;
    return;
  }
  uint16_t swing = converter_swing();
  if (swing > widest) widest = swing;
  if (phase != 0) return;
  uint32_t root = widest > HISS ? square_root(widest - HISS) : 0;
  loudness = root > 100 ? 100 : root;
  widest = 0;
}

uint8_t microphone_loudness(void) {
  microphone_wake();
  return loudness;
}
