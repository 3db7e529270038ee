// What the lights show: whichever of a picture, a message and the display's number came last.
#include "drivers.h"
#include "screens.h"
#include "scroll.h"
#include <string.h>

#define NO_NUMBER -1

static Scroll scroll;
// A copy, since the program may be replaced while its message goes by.
static uint8_t text[ARENA_BYTES];
// The display's, while it has the screen.
static int16_t displayed = NO_NUMBER;

void screen_show(uint32_t lights) {
  displayed = NO_NUMBER;
  scroll.ms_left = 0;
  scroll.lights = lights;
}

void screen_say(const uint8_t *characters, uint16_t bytes) {
  displayed = NO_NUMBER;
  scroll_start(&scroll, memcpy(text, characters, bytes), bytes);
}

static void start_number(void) {
  if (displayed < 10) scroll.lights = DIGIT_LIGHTS[displayed];
  else scroll_start(&scroll, text, number_spell(displayed, text));
}

// A number that is going by is left to finish, or one that keeps changing could never be read.
void screen_display(int16_t number) {
  if (number == NO_NUMBER || displayed == NO_NUMBER) screen_show(0);
  displayed = number;
  if (number != NO_NUMBER && scroll.ms_left == 0) start_number();
}

uint32_t screen_tick(void) {
  if (scroll.ms_left == 0) return scroll.lights;
  scroll_tick(&scroll);
  if (scroll.ms_left == 0 && displayed != NO_NUMBER) start_number();
  return scroll.lights;
}
