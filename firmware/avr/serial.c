#include "drivers.h"

// A power of two. It holds 5.5 ms of the line.
#define RING_BYTES 64
#define AFTER(index) ((uint8_t)((index) + 1) % RING_BYTES)

typedef struct {
  uint8_t head, tail, bytes[RING_BYTES];
} Ring;

static volatile Ring in, out;

void serial_start(void) {
  // Double speed comes within 2.1% of 115200, and is what the Uno's USB chip does too.
  UCSR0A = _BV(U2X0);
  UBRR0 = (F_CPU / 8 + BAUD_RATE / 2) / BAUD_RATE - 1;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
  // With no computer there, the pin must not float.
  PORTD |= _BV(PD0);
}

ISR(USART_RX_vect) {
  uint8_t byte = UDR0, head = in.head;
  if (AFTER(head) == in.tail) return;
  in.bytes[head] = byte;
  in.head = AFTER(head);
}

ISR(USART_UDRE_vect) {
  uint8_t tail = out.tail;
  if (tail != out.head) {
    UDR0 = out.bytes[tail];
    out.tail = tail = AFTER(tail);
  }
  if (tail == out.head) UCSR0B &= ~_BV(UDRIE0);
}

bool serial_has_input(void) { return in.head != in.tail; }

int16_t serial_read(void) {
  if (!serial_has_input()) return -1;
  uint8_t byte = in.bytes[in.tail];
  in.tail = AFTER(in.tail);
  return byte;
}

void serial_write(uint8_t byte) {
  uint8_t head = out.head;
  while (AFTER(head) == out.tail) continue;
  out.bytes[head] = byte;
  out.head = AFTER(head);
  UCSR0B |= _BV(UDRIE0);
}

bool serial_has_room(void) { return (uint8_t)(out.head - out.tail) % RING_BYTES < RING_BYTES * 5 / 8; }
