#include "devices.h"
#include "board.h"
#include "clock.h"
#include "notices.h"
#include "part.h"
#include "report.h"
#include "screens.h"
#include <stddef.h>

// This far behind, the line's time is better spent on the program than on reporting every flicker.
#define BUSY_LAG 8

#define DECLARE(name, kind) extern const ROM Part name##_part;
#define ROW(name, kind) [kind] = &name##_part,
EACH_PART(DECLARE)
static const ROM Part no_part = {0};
static const ROM Part *const ROM PARTS[] = {&no_part, EACH_PART(ROW)};

#if BUILT_IN_KINDS
// Of all that is built in, only the display has a state to keep here.
static Device devices[DEVICE_COUNT] = {[BOARD_PORT] = {.kind = PART_DISPLAY}};
#else
static Device devices[DEVICE_COUNT];
#endif
static uint8_t unreported, freshly_read;

uint8_t device_kind(uint8_t port) { return devices[port].kind; }

uint16_t device_output(uint8_t port) {
  const ROM Part *part = PARTS[devices[port].kind];
  return part->output ? part->output(&devices[port]) : 0;
}

static void report_device(uint8_t port) {
  uint8_t kind = devices[port].kind;
  unreported &= ~(1 << port);
  if (!PARTS[kind]->output) return;
  bool is_wide = kind >= FIRST_WIDE_KIND;
  report_begin(is_wide ? REPORT_WIDE_DEVICE : REPORT_DEVICE);
  if (is_wide) report_byte(kind);
  report_byte(is_wide ? port : kind << 4 | port);
  report_word(device_output(port));
  report_end();
}

void devices_report(bool wants_all) {
  for (uint8_t port = 0; port < DEVICE_COUNT; port++) {
    if (wants_all || unreported & 1 << port) report_device(port);
  }
  screens_report(wants_all);
}

bool devices_are_held_back(void) { return report_listener != LISTENER_TRACE && clock_lag() >= BUSY_LAG; }

static void show(uint8_t port, uint16_t output) {
  port_show(port, devices[port].kind, output);
  if (devices_are_held_back()) unreported |= 1 << port;
  else report_device(port);
}

// Gives true if the word starts a device whose power is 0.
static bool change(const ROM Part *part, uint8_t port, uint8_t opcode, const int16_t *inputs) {
  Device *device = &devices[port];
  uint16_t before = part->output(device);
  bool is_silent = part->change(device, opcode, inputs) && device->power == 0;
  uint16_t after = part->output(device);
  if (after != before) show(port, after);
  return is_silent;
}

int16_t devices_obey(Stack *stack, uint8_t kind, uint8_t opcode, const int16_t *inputs) {
  const ROM Part *part = PARTS[kind];
  if (part->obey) {
    part->obey(stack, opcode, inputs);
    return 0;
  }
  for (uint8_t port = 0, ports = devices_reached(stack, kind); ports; port++, ports >>= 1) {
    if (!(ports & 1)) continue;
    if (part->answer)
      return part->answer(BUILT_IN_KINDS && port == BOARD_PORT ? port_read(port, kind) : device_reading(port), opcode, inputs);
    if (change(part, port, opcode, inputs)) notice_warning(stack, NOTICE_SILENT_TRAP, kind, 1 << port);
  }
  return 0;
}

void devices_stop(void) {
  for (uint8_t port = 0; port < PORT_COUNT; port++) {
    const ROM Part *part = PARTS[devices[port].kind];
    if (part->stop_word) change(part, port, part->stop_word, NULL);
  }
  screens_stop();
}

void devices_plug(uint8_t port, uint8_t kind) {
  Device *device = &devices[port];
  if (kind >= sizeof PARTS / sizeof *PARTS || !PARTS[kind]) kind = PART_NONE;
  if (kind == device->kind) return;
  uint16_t before = device_output(port);
  if (device->state == DEVICE_ON) device->state = DEVICE_OFF;
  if (device_output(port) != before) show(port, device_output(port));
  if (unreported & 1 << port) report_device(port);
  screen_unplug(port);
  port_plug(port, device->kind, kind);
  *device = (Device){kind, 100, DEVICE_OFF, 0};
  devices_forget_readings();
}

uint8_t devices_find(uint8_t kind) {
  uint8_t ports = 0, bit = 1;
  for (const Device *device = devices; device < devices + PORT_COUNT; device++, bit <<= 1) {
    if (device->kind == kind) ports |= bit;
  }
  return ports;
}

uint8_t devices_reached(Stack *stack, uint8_t kind) {
  uint8_t ports = devices_find(kind) & stack->reach;
  if (!ports && stack->reach == ALL_PORTS && is_built_in(kind)) return 1 << BOARD_PORT;
  if (!ports) notice_warning(stack, NOTICE_MISSING_DEVICE, kind, stack->reach);
  return ports;
}

uint8_t device_reading(uint8_t port) {
  Device *device = &devices[port];
  if (!PARTS[device->kind]->answer) return 0;
  if (!(freshly_read & 1 << port)) device->value = port_read(port, device->kind);
  freshly_read |= 1 << port;
  return device->value;
}

void devices_forget_readings(void) { freshly_read = 0; }
