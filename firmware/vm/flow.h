// The machine's own instructions that can wait, fail or change the stack's shape: calls, loops, arrays and music.
#pragma once
#include "stack.h"

// Any other opcode is bad code.
void flow_obey(Stack *stack, uint8_t opcode);
