#pragma once
#include <stdint.h>

void random_seed(uint32_t seed);
// Both ends included, in either order.
int16_t random_between(int16_t first, int16_t second);
