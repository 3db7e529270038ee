#include "report.h"
#include "board.h"
#include "clock.h"
#include "crc.h"

uint8_t report_listener;
static uint16_t checksum;

void report_begin(uint8_t type) {
  checksum = CRC_START;
  report_byte(type);
  report_word(clock_now);
}

void report_byte(uint8_t byte) {
  if (report_listener == LISTENER_NONE) return;
  checksum = crc_add(checksum, byte);
  if (byte == FRAME_END || byte == FRAME_ESCAPE) {
    serial_write(FRAME_ESCAPE);
    byte ^= FRAME_FLIP;
  }
  serial_write(byte);
}

void report_word(uint16_t word) {
  report_byte(word);
  report_byte(word >> 8);
}

void report_end(void) {
  if (report_listener == LISTENER_NONE) return;
  report_word(checksum);
  serial_write(FRAME_END);
}

void report_fact(uint8_t type) {
  report_begin(type);
  report_end();
}

void report_value(uint8_t type, uint16_t value) {
  report_begin(type);
  report_word(value);
  report_end();
}
