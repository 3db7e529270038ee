// Runs a word: the Cricket's own here, and a part's by way of `devices.h`.
#pragma once
#include "stack.h"

// Pops the word's inputs, does its work, and pushes its result if it has one.
void word_obey(Stack *stack, uint8_t opcode);

void words_collect_in(Stack *stack, uint16_t column, int16_t value);
void words_receive_infrared(uint8_t value);
void words_reset_timer(void);
