// One WS2812 pixel on a port's first pin.
#include "drivers.h"
#include <util/delay.h>

// A pixel takes its colour once the pin has been low for 280 µs (50 for older ones).
#define LATCH_MICROSECONDS 300

// Green, red and blue, as the pixel takes them.
static const ROM uint8_t COLORS[][3] = COLOR_TABLE;

typedef struct {
  uint8_t color, power;
} Light;
PORT_STATE(Light, light_in)

static uint8_t lights, stale;
static uint16_t last_sent;

// A bit is 20 cycles: high for 6 (375 ns) if it is 0, and for 13 (812 ns) if it is 1.
ALWAYS_INLINE void send_byte(uint8_t byte, uint8_t high, uint8_t low) {
  uint8_t bits = 8;
  __asm__ volatile("1: out %[port], %[high] \n"
                   "   rjmp .+0 \n"
                   "   rjmp .+0 \n"
                   "   sbrs %[byte], 7 \n"
                   "   out %[port], %[low] \n"
                   "   lsl %[byte] \n"
                   "   rjmp .+0 \n"
                   "   rjmp .+0 \n"
                   "   nop \n"
                   "   out %[port], %[low] \n"
                   "   rjmp .+0 \n"
                   "   nop \n"
                   "   dec %[bits] \n"
                   "   brne 1b \n"
                   : [byte] "+&r"(byte), [bits] "+&r"(bits)
                   : [port] "I"(_SFR_IO_ADDR(PORTC)), [high] "r"(high), [low] "r"(low));
}

// Rounded up, so that the least power still shows.
static uint8_t level(uint8_t port, uint8_t channel) {
  uint8_t scale = (uint16_t)light_in(port)->power * 655 >> 8;
  return ((uint16_t)COLORS[light_in(port)->color][channel] * scale + 255) >> 8;
}

static void send(uint8_t port) {
  uint8_t pin = FIRST_PIN(port), green = level(port, 0), red = level(port, 1), blue = level(port, 2);
  // The levels are to be worked out before interrupts go off, which they then are for 30 µs.
  __asm__ volatile("" : "+r"(pin), "+r"(green), "+r"(red), "+r"(blue));
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    uint8_t low = PORTC & ~pin, high = low | pin;
    send_byte(green, high, low);
    send_byte(red, high, low);
    send_byte(blue, high, low);
  }
  stale &= ~pin;
}

static void show(uint8_t port, uint16_t output) {
  *light_in(port) = (Light){output, output >> 8};
  stale |= FIRST_PIN(port);
}

static void plug(uint8_t port) {
  lights |= FIRST_PIN(port);
  show(port, 0);
  last_sent = timers_count();
}

// A pixel keeps its colour, so one that is taken off the table is darkened first.
static void unplug(uint8_t port) {
  show(port, 0);
  _delay_us(LATCH_MICROSECONDS);
  send(port);
  lights &= ~FIRST_PIN(port);
}

static void tick(uint8_t count) {
  if (count == 0) stale = lights;
}

static bool poll(void) {
  if (!stale || pulse_is_under_way() || (uint16_t)(timers_count() - last_sent) < COUNTS(LATCH_MICROSECONDS)) return false;
  for (uint8_t port = 0; port < PORT_COUNT; port++) {
    if (stale & FIRST_PIN(port)) send(port);
  }
  last_sent = timers_count();
  return false;
}

const ROM Driver light_driver = {
    .pins = FIRST_IS_OUTPUT, .plug = plug, .unplug = unplug, .show = show, .tick = tick, .poll = poll};
