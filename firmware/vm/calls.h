// Entering and leaving routines.
#pragma once
#include "stack.h"

// Starts a stack at a routine of an image, in place of what it ran before.
void call_outermost(Stack *stack, uint8_t image, uint16_t routine);
void call_routine(Stack *stack, uint16_t routine, bool is_tail);
// Returns to the caller, or ends the stack if there is none.
void call_leave(Stack *stack);
// Ends the stack with an error that is the fault of the call that is under way.
void call_fail(Stack *stack, uint8_t notice);
