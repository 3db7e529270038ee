// The LSM303AGR, on the board's inner I2C bus. A transfer is started, and looked at 2 ms later, so nothing waits.
#include "drivers.h"

#define SCL_PIN 8
#define SDA_PIN 16
#define BUS_PIN (PIN_PULL_UP | PIN_OPEN_DRAIN)
#define ADDRESS 0x19
#define ENABLED 6
// Erratum 219 is about 400 kHz, which is not needed.
#define KHZ_100 0x01980000
#define LASTTX_STARTRX (1 << 7)
#define LASTTX_STOP (1 << 9)
#define LASTRX_STOP (1 << 12)

#define PERIOD_MS 10
#define TRANSFER_MS 2
// On a register's number, this makes it go on to the next.
#define AND_ON 0x80

// Neither is `const`, since DMA cannot read flash.
// From CTRL_REG1_A: 100 Hz on all axes; no filter; no interrupts; whole samples of 12 bits, up to 2 g.
static uint8_t settings[] = {0x20 | AND_ON, 0x57, 0x00, 0x00, 0x88};
static uint8_t first_output[] = {0x28 | AND_ON};
static volatile int16_t axes[3];

static enum { BUS_DOWN, SETTING_UP, READING } state;
static uint32_t started_at;

static void clock_by_hand(uint8_t pin, bool is_high) {
  pin_write(pin, is_high);
  timer_pause(5);
}

// A reset in the middle of a read leaves the sensor holding the data line, until it has been clocked to the byte's end.
static void start_bus(void) {
  TWIM_ENABLE = 0;
  pin_write(SDA_PIN, true);
  GPIO_PIN_CNF(SDA_PIN) = PIN_INPUT | BUS_PIN;
  clock_by_hand(SCL_PIN, true);
  GPIO_PIN_CNF(SCL_PIN) = PIN_OUTPUT | BUS_PIN;
  for (uint8_t left = 9; left > 0 && !pin_read(SDA_PIN); left--) {
    clock_by_hand(SCL_PIN, false);
    clock_by_hand(SCL_PIN, true);
  }
  GPIO_PIN_CNF(SCL_PIN) = PIN_INPUT | BUS_PIN;
  TWIM_PSEL_SCL = SCL_PIN;
  TWIM_PSEL_SDA = SDA_PIN;
  TWIM_FREQUENCY = KHZ_100;
  TWIM_ADDRESS = ADDRESS;
  TWIM_RXD_PTR = ADDRESS_OF(axes);
  TWIM_RXD_MAXCNT = sizeof axes;
  TWIM_ENABLE = ENABLED;
  state = SETTING_UP;
}

static void start_transfer(void) {
  if (state == BUS_DOWN) start_bus();
  bool is_read = state == READING;
  TWIM_STOPPED = TWIM_ERROR = 0;
  TWIM_TXD_PTR = is_read ? ADDRESS_OF(first_output) : ADDRESS_OF(settings);
  TWIM_TXD_MAXCNT = is_read ? sizeof first_output : sizeof settings;
  TWIM_SHORTS = is_read ? LASTTX_STARTRX | LASTRX_STOP : LASTTX_STOP;
  TWIM_STARTTX = 1;
  started_at = timer_microseconds();
}

static void end_transfer(void) {
  if (TWIM_STOPPED && !TWIM_ERROR) {
    // The sensor is on the back of the board.
    if (state == READING) tilt_feel(axes[0] >> 4, axes[1] >> 4, -(axes[2] >> 4));
    state = READING;
  } else if (TWIM_ERROR || timer_microseconds() - started_at > 1500) {
    // The USB chip shares the bus, and can hold it up while it starts. One that only began late is left to finish.
    TWIM_ERRORSRC = TWIM_ERRORSRC;
    TWIM_STOP = 1;
    state = BUS_DOWN;
  }
}

void accelerometer_tick(uint8_t phase) {
  if (phase >= PERIOD_MS) phase -= PERIOD_MS;
  if (phase == PERIOD_MS - TRANSFER_MS) start_transfer();
  else if (phase == 0) end_transfer();
}
