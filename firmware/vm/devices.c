#include "devices.h"
#include "board.h"
#include "clock.h"
#include "notices.h"
#include "report.h"

// This far behind, the line's time is better spent on the program than on every flicker of its mirror.
#define BUSY_LAG 8

typedef struct {
  uint8_t kind, power;
  // A light is on or off. A motor runs, or else this is how it stopped.
  uint8_t state;
  // A light's colour, a motor's direction, a display's number or a sensor's reading.
  int16_t value;
} Device;

#define OFF MOTOR_OFF
#define ON 0xff

static Device devices[PORT_COUNT];
static uint8_t unreported, freshly_read;

// All that can be seen of it, as the protocol has it.
static uint16_t look_of(const Device *device) {
  if (device->kind == DEVICE_DISPLAY) return device->state == ON ? device->value : -1;
  if (device->state != ON) return device->state;
  if (device->kind == DEVICE_LIGHT && device->power == 0) return OFF;
  return (uint16_t)device->power << 8 | device->value;
}

static void report_device(uint8_t port) {
  const Device *device = &devices[port];
  unreported &= ~(1 << port);
  if (device->kind != DEVICE_LIGHT && device->kind != DEVICE_DISPLAY && device->kind != DEVICE_MOTOR) return;
  report_begin(REPORT_DEVICE);
  report_byte(device->kind << 4 | port);
  report_word(look_of(device));
  report_end();
}

void devices_report(bool wants_all) {
  for (uint8_t port = 0; port < PORT_COUNT; port++) {
    if (wants_all || unreported & 1 << port) report_device(port);
  }
}

static void show(uint8_t port, uint16_t before) {
  const Device *device = &devices[port];
  uint16_t look = look_of(device);
  if (look == before) return;
  if (device->kind == DEVICE_LIGHT) light_show(port, look, look >> 8);
  if (device->kind == DEVICE_DISPLAY) display_show(port, look);
  if (device->kind == DEVICE_MOTOR) motor_drive(port, look, look >> 8);
  if (report_listener != LISTENER_TRACE && clock_lag() >= BUSY_LAG) unreported |= 1 << port;
  else report_device(port);
}

static void stop(Device *motor, uint8_t how) {
  if (motor->state == ON) motor->state = how;
}

static void change(uint8_t port, uint8_t opcode, int16_t input) {
  Device *device = &devices[port];
  uint16_t before = look_of(device);
  switch (opcode) {
    case WORD_SETLIGHTCOLOR:
    case WORD_DISPLAY: device->value = input, device->state = ON; break;
    case WORD_SETLIGHTPOWER: device->power = input, device->state = ON; break;
    case WORD_LIGHTOFF: device->state = OFF; break;
    case WORD_MOTORON: device->state = ON; break;
    case WORD_MOTOROFF: stop(device, MOTOR_OFF); break;
    case WORD_BRAKE: stop(device, MOTOR_BRAKE); break;
    case WORD_COAST: stop(device, MOTOR_COAST); break;
    case WORD_THISWAY: device->value = MOTOR_THISWAY; break;
    case WORD_THATWAY: device->value = MOTOR_THATWAY; break;
    case WORD_REVERSE: device->value ^= MOTOR_THISWAY ^ MOTOR_THATWAY; break;
    case WORD_SETPOWER: device->power = input; break;
  }
  show(port, before);
}

void devices_obey(Stack *stack, uint8_t ports, uint8_t opcode, int16_t input) {
  for (uint8_t port = 0; ports; port++, ports >>= 1) {
    if (!(ports & 1)) continue;
    change(port, opcode, input);
    if ((opcode == WORD_SETLIGHTCOLOR || opcode == WORD_MOTORON) && devices[port].power == 0)
      notice_warning(stack, NOTICE_SILENT_TRAP, devices[port].kind, 1 << port);
  }
}

void devices_stop_motors(void) {
  for (uint8_t port = 0; port < PORT_COUNT; port++) {
    if (devices[port].kind == DEVICE_MOTOR) change(port, WORD_MOTOROFF, 0);
  }
}

void devices_plug(uint8_t port, uint8_t kind) {
  Device *device = &devices[port];
  if (kind > LAST_DEVICE) kind = DEVICE_NONE;
  if (kind == device->kind) return;
  uint16_t before = look_of(device);
  if (device->state == ON) device->state = OFF;
  show(port, before);
  if (unreported & 1 << port) report_device(port);
  *device = (Device){kind, 100, OFF, kind == DEVICE_MOTOR ? MOTOR_THISWAY : 0};
  devices_forget_readings();
  port_plug(port, kind);
}

uint8_t device_kind(uint8_t port) { return devices[port].kind; }

uint8_t devices_find(uint8_t kind) {
  uint8_t ports = 0, bit = 1;
  for (const Device *device = devices; device < devices + PORT_COUNT; device++, bit <<= 1) {
    if (device->kind == kind) ports |= bit;
  }
  return ports;
}

uint8_t devices_reached(Stack *stack, uint8_t kind) {
  uint8_t ports = devices_find(kind) & stack->reach;
  if (!ports) notice_warning(stack, NOTICE_MISSING_DEVICE, kind, stack->reach);
  return ports;
}

uint8_t device_reading(uint8_t port) {
  Device *device = &devices[port];
  if (device->kind < FIRST_SENSOR) return 0;
  if (!(freshly_read & 1 << port)) device->value = sensor_read(port, device->kind);
  freshly_read |= 1 << port;
  return device->value;
}

void devices_forget_readings(void) { freshly_read = 0; }
