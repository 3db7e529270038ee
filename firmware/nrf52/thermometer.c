// The chip's own temperature, which follows the air's.
#include "drivers.h"

static int8_t degrees;

// Erratum 66: the factory's calibration has to be copied in.
void thermometer_start(void) {
  for (uint8_t n = 0; n < 6; n++) {
    TEMP_A(n) = FICR_TEMP(n);
    TEMP_B(n) = FICR_TEMP(6 + n);
    if (n < 5) TEMP_T(n) = FICR_TEMP(12 + n);
  }
}

void thermometer_tick(uint8_t phase) {
  if (phase == FRAME_MS - 1) TEMP_START = 1;
  if (phase != 0 || !TEMP_DATARDY) return;
  TEMP_DATARDY = 0;
  int32_t whole = ((int32_t)TEMP_TEMP + 2) >> 2;
  TEMP_STOP = 1;
  degrees = whole < COLDEST ? COLDEST : whole > HOTTEST ? HOTTEST : whole;
}

int8_t thermometer_degrees(void) { return degrees; }
