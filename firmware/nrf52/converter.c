// The analogue inputs. A timer has the microphone and the three rings sampled at 8 kHz, into room for one millisecond.
#include "drivers.h"

#define SCANS 8
#define SCAN_MICROSECONDS (1000 / SCANS)
#define CHANNELS (RING_COUNT + 1)
#define MICROPHONE RING_COUNT
#define FULL_SCALE_BITS 14
#define RESOLUTION_14_BITS 3
#define COMPARE0_CLEAR 1

// The rings are AIN0 to 2, and the microphone AIN3. A ring that is used for something else is left alone.
#define AIN(number) ((number) + 1)
#define SUPPLY 9
// Both are measured against the supply, which falls with the batteries: all of it, and a sixteenth.
#define AGAINST_SUPPLY (1 << 12)
#define RING_CONFIG (AGAINST_SUPPLY | 2 << 8 | 2 << 16)
#define MICROPHONE_CONFIG (AGAINST_SUPPLY | 7 << 8)

static volatile int16_t samples[SCANS][CHANNELS];

static void run(void) {
  SAADC_STARTED = 0;
  SAADC_START = 1;
  while (!SAADC_STARTED) continue;
  connect(PPI_SAMPLES_END, &SAADC_END, &SAADC_START);
  TIMER_START(CONVERTER_TIMER) = 1;
}

void converter_start(void) {
  for (uint8_t channel = 0; channel < CHANNELS; channel++) {
    SAADC_CONFIG(channel) = channel == MICROPHONE ? MICROPHONE_CONFIG : RING_CONFIG;
    SAADC_PSELP(channel) = channel == MICROPHONE ? AIN(channel) : SUPPLY;
  }
  SAADC_RESOLUTION = RESOLUTION_14_BITS;
  SAADC_RESULT_PTR = ADDRESS_OF(samples);
  SAADC_RESULT_MAXCNT = SCANS * CHANNELS;
  SAADC_ENABLE = 1;
  TIMER_PRESCALER(CONVERTER_TIMER) = PRESCALER_1_MHZ;
  TIMER_CC(CONVERTER_TIMER, 0) = SCAN_MICROSECONDS;
  TIMER_SHORTS(CONVERTER_TIMER) = COMPARE0_CLEAR;
  connect(PPI_SAMPLE, &TIMER_COMPARE(CONVERTER_TIMER, 0), &SAADC_SAMPLE);
  run();
}

// A scan that was cut short would put every later sample in the wrong place, so the last is left to end.
void converter_watch(uint8_t ring, bool is_wanted) {
  TIMER_STOP(CONVERTER_TIMER) = 1;
  timer_pause(SCAN_MICROSECONDS);
  PPI_CHENCLR = 1 << PPI_SAMPLES_END;
  SAADC_STOPPED = 0;
  SAADC_STOP = 1;
  while (!SAADC_STOPPED) continue;
  SAADC_PSELP(ring) = is_wanted ? AIN(ring) : SUPPLY;
  run();
}

uint8_t converter_percent(uint8_t ring) {
  int32_t sum = 0;
  for (uint8_t scan = 0; scan < SCANS; scan++) sum += samples[scan][ring];
  return sum < 0 ? 0 : (uint32_t)sum / SCANS * 101 >> FULL_SCALE_BITS;
}

uint16_t converter_swing(void) {
  int16_t lowest = INT16_MAX, highest = INT16_MIN;
  for (uint8_t scan = 0; scan < SCANS; scan++) {
    int16_t sample = samples[scan][MICROPHONE];
    if (sample < lowest) lowest = sample;
    if (sample > highest) highest = sample;
  }
  return highest - lowest;
}
