#pragma once
#include <stdint.h>

#define CRC_START 0xffff

// CRC-16/MCRF4XX. Adding a message and then its checksum, low byte first, gives 0.
uint16_t crc_add(uint16_t crc, uint8_t byte);
