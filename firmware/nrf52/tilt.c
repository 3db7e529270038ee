// Angles and shakes, from the pull on each axis.
#include "drivers.h"

// In thousandths of gravity. Beyond a jolt, the pull says nothing of which way is down.
#define JOLT 1600
#define STEADY 1300
// A shake is this many jolts, each soon after the last. Putting the board down is one.
#define SHAKE_JOLTS 3
#define JOLT_GAP_MS 400

// Of 0.5° to 89.5°, in 32768ths.
static const uint16_t SINES[90] = HALF_DEGREE_SINE_TABLE;

static int16_t pull_right, pull_away, pull_up = 1000;
static bool is_in_jolt;
static uint8_t jolts;
static uint32_t last_jolt, shaken_until;

void tilt_feel(int16_t right, int16_t away, int16_t up) {
  int32_t squared = right * right + away * away + up * up;
  if (squared < STEADY * STEADY) {
    pull_right = right, pull_away = away, pull_up = up;
    is_in_jolt = false;
  } else if (squared > JOLT * JOLT && !is_in_jolt) {
    is_in_jolt = true;
    jolts = ticks - last_jolt > JOLT_GAP_MS ? 1 : jolts + 1;
    last_jolt = ticks;
    if (jolts == SHAKE_JOLTS) jolts = 0, shaken_until = ticks + SHAKE_TIME;
  }
}

// How far one axis dips below the level, to the nearest degree.
static int8_t dip(int32_t along, int32_t across) {
  uint32_t rise = along < 0 ? -along : along, run = square_root(across * across + pull_up * pull_up);
  uint8_t low = 0, high = 90;
  while (low < high) {
    uint8_t middle = (low + high) / 2;
    if (rise * SINES[89 - middle] > run * SINES[middle]) low = middle + 1;
    else high = middle;
  }
  return along < 0 ? -low : low;
}

int8_t tilt_right(void) { return dip(pull_right, pull_away); }
int8_t tilt_away(void) { return dip(pull_away, pull_right); }
bool tilt_is_shaken(void) { return shaken_until - ticks - 1 < SHAKE_TIME; }
