// A micro:bit V1 takes the same hex, but has a sixth of the RAM that is needed, and no speaker. So it says so, for ever:
// on its lights, and to any computer. It may use no variables but its own, which are on the stack.
#include "crc.h"
#include "drivers.h"
#include "scroll.h"

#define FIRST_COLUMN_PIN 4
#define FIRST_ROW_PIN 13
#define MATRIX_ROWS 3
#define MATRIX_COLUMNS 9
#define TX_PIN 24
// Its UART has no DMA. The registers that are not named here are where the V2's are.
#define UART_TXDRDY REGISTER(0x4000211c)
#define UART_TXD REGISTER(0x4000251c)
#define UART_ENABLED 4
#define UART_115200 0x01d7e000
#define GREETING_PERIOD_MS 256

// Its lights are wired as three rows of nine. This is the row and the column of each, in reading order, from 1.
static const uint8_t WIRING[] = {11, 24, 12, 25, 13, 34, 35, 36, 37, 38, 22, 19, 23,
                                 39, 21, 18, 17, 16, 15, 14, 33, 27, 31, 26, 32};
static const uint8_t TEXT[] = "Needs micro:bit V2";
static const uint8_t GREETING[] = {REPORT_GREETING, 0, 0, V1_VERSION, 0, 0, 0};

static void send(uint8_t byte) {
  UART_TXDRDY = 0;
  UART_TXD = byte;
  while (!UART_TXDRDY) continue;
}

// None of its bytes needs an escape.
static void greet(void) {
  uint16_t checksum = CRC_START;
  send(FRAME_END);
  for (uint8_t index = 0; index < sizeof GREETING; index++) {
    checksum = crc_add(checksum, GREETING[index]);
    send(GREETING[index]);
  }
  send(checksum);
  send(checksum >> 8);
  send(FRAME_END);
}

static void show_row(uint8_t row, uint32_t lights) {
  uint32_t columns = 0;
  for (uint8_t light = 0; light < sizeof WIRING; light++) {
    if (lights >> light & 1 && WIRING[light] / 10 == row + 1) columns |= 1 << (WIRING[light] % 10 - 1);
  }
  GPIO_OUTCLR(0) = ((1 << MATRIX_ROWS) - 1) << FIRST_ROW_PIN | columns << FIRST_COLUMN_PIN;
  GPIO_OUTSET(0) = (~columns & ((1 << MATRIX_COLUMNS) - 1)) << FIRST_COLUMN_PIN;
  pin_write(FIRST_ROW_PIN + row, true);
}

void run_v1(void) {
  timer_start();
  for (uint8_t pin = FIRST_COLUMN_PIN; pin < FIRST_ROW_PIN + MATRIX_ROWS; pin++) GPIO_PIN_CNF(pin) = PIN_OUTPUT;
  pin_write(TX_PIN, true);
  GPIO_PIN_CNF(TX_PIN) = PIN_OUTPUT;
  UARTE_PSEL_TXD = TX_PIN;
  UARTE_BAUDRATE = UART_115200;
  UARTE_ENABLE = UART_ENABLED;
  UARTE_STARTTX = 1;
  Scroll scroll = {0};
  for (uint32_t ms = 0;; ms++) {
    if (scroll.ms_left == 0) scroll_start(&scroll, TEXT, sizeof TEXT - 1);
    scroll_tick(&scroll);
    show_row(ms % MATRIX_ROWS, scroll.lights);
    if (ms % GREETING_PERIOD_MS == 0) greet();
    timer_pause(1000);
  }
}
