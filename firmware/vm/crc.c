#include "crc.h"

uint16_t crc_add(uint16_t crc, uint8_t byte) {
  // The eight steps of the polynomial 0x8408, folded into one.
  uint8_t fold = byte ^ (uint8_t)crc;
  fold ^= (uint8_t)(fold << 4);
  return (crc >> 8) ^ ((uint16_t)fold << 8) ^ ((uint16_t)fold << 3) ^ (fold >> 4);
}
