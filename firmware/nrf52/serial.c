// The line to the USB chip. DMA fills a ring for ever, even while the flash halts the processor, and a timer counts the bytes.
#include "drivers.h"

#define TX_PIN 6
#define RX_PIN P1(8)
#define ENABLED 8
#define BAUD_115200 0x01d60000
#define ENDRX_STARTRX (1 << 5)
#define ENDTX_INTERRUPT (1 << 8)
#define COUNTER_MODE 1
_Static_assert(BAUD_RATE == 115200, "The register's value is from a table");

#define RING_BYTES 2048
// A program waits behind this many bytes, so that the reply to Stop does not wait behind more.
#define BACKLOG_BYTES 256
// Room is freed a piece at a time.
#define PIECE_BYTES 32

static volatile uint8_t in[RING_BYTES];
static uint8_t out[RING_BYTES];
static uint32_t in_head, in_tail;
// These three only ever count up.
static uint32_t written, started, sent;

void serial_start(void) {
  pin_write(TX_PIN, true);
  GPIO_PIN_CNF(TX_PIN) = PIN_OUTPUT;
  GPIO_PIN_CNF(RX_PIN) = PIN_INPUT | PIN_PULL_UP;
  TIMER_MODE(SERIAL_COUNTER) = COUNTER_MODE;
  TIMER_START(SERIAL_COUNTER) = 1;
  connect(PPI_BYTE, &UARTE_RXDRDY, &TIMER_COUNT(SERIAL_COUNTER));
  connect(PPI_RING_END, &UARTE_ENDRX, &TIMER_CLEAR(SERIAL_COUNTER));
  UARTE_PSEL_TXD = TX_PIN;
  UARTE_PSEL_RXD = RX_PIN;
  UARTE_BAUDRATE = BAUD_115200;
  UARTE_ENABLE = ENABLED;
  UARTE_SHORTS = ENDRX_STARTRX;
  UARTE_INTENSET = ENDTX_INTERRUPT;
  UARTE_RXD_PTR = ADDRESS_OF(in);
  UARTE_RXD_MAXCNT = RING_BYTES;
  UARTE_STARTRX = 1;
}

void serial_send(void) {
  if (started != sent || written == sent) return;
  uint32_t place = sent % RING_BYTES, count = written - sent;
  if (count > RING_BYTES - place) count = RING_BYTES - place;
  if (count > PIECE_BYTES) count = PIECE_BYTES;
  started += count;
  UARTE_TXD_PTR = ADDRESS_OF(out[place]);
  UARTE_TXD_MAXCNT = count;
  DMA_BARRIER();
  UARTE_STARTTX = 1;
}

void serial_poll(void) {
  TIMER_CAPTURE(SERIAL_COUNTER, 0) = 1;
  uint32_t head = TIMER_CC(SERIAL_COUNTER, 0) % RING_BYTES;
  // A byte is counted a moment before it is in RAM.
  if (head != in_head) timer_pause(1);
  in_head = head;
  if (UARTE_ENDTX) {
    UARTE_ENDTX = 0;
    sent = started;
  }
  serial_send();
}

bool serial_has_input(void) { return in_head != in_tail; }

int16_t serial_read(void) {
  if (!serial_has_input()) return -1;
  uint8_t byte = in[in_tail];
  in_tail = (in_tail + 1) % RING_BYTES;
  return byte;
}

void serial_write(uint8_t byte) {
  while (written - sent == RING_BYTES) {
    drivers_sleep();
    drivers_poll();
  }
  out[written++ % RING_BYTES] = byte;
}

bool serial_has_room(void) { return written - sent < BACKLOG_BYTES; }
