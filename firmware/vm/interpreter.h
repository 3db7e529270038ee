#pragma once
#include "stack.h"

extern int16_t cells[CELL_COUNT];

// Runs a stack that is due for a short while: until it waits or ends, or it is time to look at the line.
void interpret(Stack *stack);
