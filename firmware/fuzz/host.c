#include "host.h"
#include "stack.h"
#include <assert.h>
#include <stdlib.h>

uint8_t *host_store;
uint16_t host_ticks;
bool host_button;

static uint8_t input[1 << 16], kinds[PORT_COUNT];
static uint16_t head, tail;
static bool is_turning[PORT_COUNT];

uint32_t host_random(uint32_t count) { return random() % count; }
void host_feed(uint8_t byte) { input[head++] = byte; }
bool host_has_input(void) { return head != tail; }

bool host_has_turning_motor(void) {
  for (uint8_t port = 0; port < PORT_COUNT; port++) {
    if (is_turning[port]) return true;
  }
  return false;
}

uint16_t board_ticks(void) { return host_ticks; }

int16_t serial_read(void) { return host_has_input() ? input[tail++] : -1; }
void serial_write(uint8_t byte) { (void)byte; }
bool serial_has_room(void) { return host_random(16) > 0; }

bool store_is_ready(void) { return host_random(4) > 0; }

uint8_t store_read(uint16_t address) {
  assert(address < STORE_BYTES);
  return host_store[address];
}

void store_write(uint16_t address, uint8_t byte) {
  assert(address < STORE_BYTES);
  host_store[address] = byte;
}

void port_plug(uint8_t port, uint8_t old_kind, uint8_t kind) {
  assert(!is_turning[port] && kinds[port] == old_kind && kind <= LAST_PART);
  kinds[port] = kind;
}

void port_show(uint8_t port, uint8_t kind, uint16_t output) {
  uint8_t low = output, power = output >> 8;
  assert(kinds[port] == kind);
  if (kind == PART_LIGHT) assert(low <= 100 && power <= 100);
  if (kind == PART_DISPLAY) assert(output == 0xffff || output <= 999);
  if (kind == PART_SERVO) assert(output == 0 || (low <= 180 && power == 1));
  if (kind == PART_MOTOR) assert(low <= MOTOR_THATWAY && power <= 100);
  is_turning[port] = kind == PART_MOTOR && (low == MOTOR_THISWAY || low == MOTOR_THATWAY);
}

uint8_t port_read(uint8_t port, uint8_t kind) {
  assert(kinds[port] == kind);
  return host_random(kind == PART_TOUCH ? 2 : 101);
}

// A wave on any other pin could drive a motor.
static void check_boxes(uint8_t ports) {
  for (uint8_t port = 0; ports; port++, ports >>= 1) assert(!(ports & 1) || kinds[port] == PART_SOUNDBOX);
}

void tone_note(uint8_t track, uint8_t ports, uint8_t pitch, uint32_t ms) {
  check_boxes(ports);
  assert(track < MOST_STACKS && pitch <= HIGHEST_PITCH && ms >= 50 && ms < 1 << 24);
}

void tone_sound(uint8_t track, uint8_t ports, uint8_t sound) {
  check_boxes(ports);
  assert(track < MOST_STACKS && sound <= SOUND_COUNT);
}

void tone_cut_off(uint8_t track) { assert(track < MOST_STACKS); }
void tone_silence(void) {}

void infrared_tune(uint8_t channel) { (void)channel; }
void infrared_send(uint8_t value) { (void)value; }
int16_t infrared_take(void) { return host_random(500) ? -1 : (int16_t)host_random(256); }

bool button_take(void) {
  bool was_pressed = host_button;
  host_button = false;
  return was_pressed;
}

void panel_show_running(uint8_t tracks) { (void)tracks; }
