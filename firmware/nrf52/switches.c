// Buttons A and B, and a touch sensor in any port. Each is a switch to ground.
#include "drivers.h"

#define BUTTON_A_PIN 14
#define BUTTON_B_PIN 23
#define BUTTON_COUNT 2
// A change counts at once. Any that follow soon are bounces, until the contact has been quiet this long.
#define QUIET_MS 15
#define CHARGING_MICROSECONDS 10

typedef struct {
  uint8_t pin, quiet_in;
  bool is_low, is_closed;
} Switch;

// The buttons, then the ports. One with no pin is not in use.
static Switch switches[BUTTON_COUNT + PORT_COUNT];

static void watch(Switch *contact, uint8_t pin, uint32_t pull) {
  // Through 10 MΩ alone, a lead that has been low would rise slowly enough to seem touched.
  GPIO_PIN_CNF(pin) = PIN_INPUT | PIN_PULL_UP;
  timer_pause(CHARGING_MICROSECONDS);
  GPIO_PIN_CNF(pin) = PIN_INPUT | pull;
  *contact = (Switch){.pin = pin};
}

// The board has its own pull-ups on the buttons.
void switches_start(void) {
  watch(&switches[0], BUTTON_A_PIN, 0);
  watch(&switches[1], BUTTON_B_PIN, 0);
}

// It has 10 MΩ ones on the rings, which are weak enough for a finger to be the switch.
void switch_watch(uint8_t port, bool is_wanted) {
  Switch *contact = &switches[BUTTON_COUNT + port];
  if (is_wanted) watch(contact, PORT_PINS[port], port < RING_COUNT ? 0 : PIN_PULL_UP);
  else contact->pin = 0;
}

void switches_tick(void) {
  for (Switch *contact = switches; contact < switches + BUTTON_COUNT + PORT_COUNT; contact++) {
    if (!contact->pin) continue;
    bool is_low = !pin_read(contact->pin);
    if (is_low != contact->is_low) {
      contact->is_low = is_low;
      if (contact->quiet_in == 0) contact->is_closed = is_low;
      contact->quiet_in = QUIET_MS;
    } else if (contact->quiet_in > 0 && --contact->quiet_in == 0) {
      contact->is_closed = is_low;
    }
  }
}

bool switch_is_closed(uint8_t port) { return switches[BUTTON_COUNT + port].is_closed; }
bool button_is_down(uint8_t button) { return switches[button].is_closed; }
