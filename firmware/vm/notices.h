// Errors and warnings, each blamed on an instruction.
#pragma once
#include "stack.h"

// Ends the stack.
void notice_failure(Stack *stack, uint8_t notice, uint16_t address, int16_t first, int16_t second);
// For code that no compiler made. It stops everything, since nothing may come to switch a motor off.
void notice_bad_code(Stack *stack);
// Once for each instruction, so that a loop does not say it a thousand times a second.
void notice_warning(Stack *stack, uint8_t notice, uint8_t subject, uint8_t ports);
// Lets through a few warnings that may have been given already. The computer knows which were.
void notices_allow_repeats(void);
