// The button (D8, to ground), a running light for each wand (D10, D11), and the infrared light (D13).
#include "drivers.h"

#define BUTTON _BV(PB0)
#define FIRST_LIGHT _BV(PB2)
#define SECOND_LIGHT _BV(PB3)
#define INFRARED_LIGHT _BV(PB5)

// A press counts at once, but only after the button has been up this long.
#define RELEASE_MS 30
#define BLINK_MS 60

static uint8_t release_left, blink_left;
static bool was_pressed;

void panel_start(void) {
  PORTB = BUTTON;
  DDRB = FIRST_LIGHT | SECOND_LIGHT | INFRARED_LIGHT;
}

void panel_tick(void) {
  if (!(PINB & BUTTON)) {
    if (release_left == 0) was_pressed = true;
    release_left = RELEASE_MS;
  } else if (release_left > 0) {
    release_left--;
  }
  if (blink_left > 0 && --blink_left == 0) PORTB &= ~INFRARED_LIGHT;
}

bool button_take(void) {
  bool result = was_pressed;
  was_pressed = false;
  return result;
}

void panel_show_running(uint8_t tracks) {
  uint8_t lights = (tracks & 1 << TRACK_FIRST ? FIRST_LIGHT : 0) | (tracks & 1 << TRACK_SECOND ? SECOND_LIGHT : 0);
  PORTB = (PORTB & ~(FIRST_LIGHT | SECOND_LIGHT)) | lights;
}

void panel_show_infrared(void) {
  PORTB |= INFRARED_LIGHT;
  blink_left = BLINK_MS;
}
