// The EEPROM. A write takes 3.4 ms, during which the processor goes on.
#include "drivers.h"
#include <avr/eeprom.h>

_Static_assert(STORE_BYTES == E2END + 1, "The store is the whole EEPROM");

bool store_is_ready(void) { return eeprom_is_ready(); }
uint8_t store_read(uint16_t address) { return eeprom_read_byte((const uint8_t *)address); }
void store_write(uint16_t address, uint8_t byte) { eeprom_write_byte((uint8_t *)address, byte); }
