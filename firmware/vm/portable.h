#pragma once
#include <stdbool.h>
#include <stdint.h>

// A table that stays in flash.
#ifdef __AVR__
#define ROM __flash
#else
#define ROM
#endif

// Left alone, the compiler folds nearly everything into one function, and runs out of registers.
#define APART __attribute__((noinline))
#define QUICK static inline __attribute__((always_inline))
