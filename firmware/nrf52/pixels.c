// One WS2812 pixel in each port that has a light. They take turns, a millisecond each.
#include "drivers.h"

#define BITS 24
// In sixteenths of a microsecond.
#define BIT_TIME 20
#define ZERO_TIME 6
#define ONE_TIME 13
// It takes its colour once the pin has been low for 280 µs.
#define LATCH_MICROSECONDS 300
// A pixel may have been wired late, or upset by a motor.
#define REFRESH_MS 256

// Green, red and blue, as the pixel takes them.
static const uint8_t COLORS[][3] = COLOR_TABLE;

static struct {
  uint8_t color, power;
} pixels[PORT_COUNT];
// Sets of ports.
static uint8_t attached, stale;
static uint8_t turn;
static uint32_t last_sent;
// The pin stays low for two more, since the PWM stops as soon as it has read the last.
static uint16_t bits[BITS + 2] __attribute__((aligned(4)));

static void send(uint8_t port) {
  uint16_t *bit = bits;
  for (uint8_t channel = 0; channel < 3; channel++) {
    // Rounded up, so that the least power still shows.
    uint8_t level = (COLORS[pixels[port].color][channel] * pixels[port].power + 99u) / 100;
    for (uint8_t mask = 0x80; mask; mask >>= 1) *bit++ = PWM_HIGH_FIRST | (level & mask ? ONE_TIME : ZERO_TIME);
  }
  bit[0] = bit[1] = PWM_HIGH_FIRST;
  PWM_PSEL_OUT(PIXELS_PWM, 0) = PORT_PINS[port];
  PWM_ENABLE(PIXELS_PWM) = 1;
  PWM_COUNTERTOP(PIXELS_PWM) = BIT_TIME;
  PWM_SEQ_PTR(PIXELS_PWM, 0) = ADDRESS_OF(bits);
  PWM_SEQ_CNT(PIXELS_PWM, 0) = BITS + 2;
  PWM_SEQ_REFRESH(PIXELS_PWM, 0) = 0;
  PWM_SHORTS(PIXELS_PWM) = PWM_SEQEND0_STOP;
  PWM_STOPPED(PIXELS_PWM) = 0;
  DMA_BARRIER();
  PWM_SEQSTART(PIXELS_PWM) = 1;
  while (!PWM_STOPPED(PIXELS_PWM)) continue;
  PWM_ENABLE(PIXELS_PWM) = 0;
  PWM_PSEL_OUT(PIXELS_PWM, 0) = DISCONNECTED;
  stale &= ~(1 << port);
}

void pixel_set(uint8_t port, uint8_t color, uint8_t power) {
  pixels[port].color = color;
  pixels[port].power = power;
  stale |= 1 << port;
}

void pixel_attach(uint8_t port, bool is_wanted) {
  attached = (attached & ~(1 << port)) | is_wanted << port;
  pixel_set(port, 0, 0);
  if (is_wanted) return;
  // A pixel keeps its colour, so one that is taken off the table is darkened first.
  timer_pause(LATCH_MICROSECONDS);
  send(port);
}

void pixels_tick(void) {
  if (ticks % REFRESH_MS == 0) stale = attached;
  if (!stale || timer_microseconds() - last_sent < LATCH_MICROSECONDS) return;
  do turn = (turn + 1) % PORT_COUNT;
  while (!(stale & 1 << turn));
  send(turn);
  last_sent = timer_microseconds();
}
