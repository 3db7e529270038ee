// The three stacks, whose values and frames share one pool.
#pragma once
#include "generated.h"

enum { STACK_ENDED, STACK_WAITING, STACK_DUE };
#define NO_LOOP 0xff
#define NOTICE_BYTES 8

typedef struct {
  const uint8_t *next;
  // The instruction that is running, or that the stack is waiting in.
  const uint8_t *instruction;
  // The bounds of its image.
  const uint8_t *code, *end;
  // Its share of the pool runs from `bottom` to `limit`. The running routine's slots start at `base`.
  int16_t *bottom, *base, *top, *limit;
  uint32_t wake;
  // How far a melody or rhythm has got, or 0.
  uint16_t playhead, step_time;
  uint8_t state, image;
  // The ports that the next word may reach, a bit for each.
  uint8_t reach;
  uint8_t calls;
  // The level of the outermost loop whose pass began since time last went by.
  uint8_t fresh_loop;
  // A bit for each address that has given a warning. Addresses 64 apart share one.
  uint8_t noticed[NOTICE_BYTES];
} Stack;

extern Stack stacks[TRACK_COUNT];

// Empties it, and makes it wait for the next millisecond. It has yet to enter a routine.
void stack_reset(Stack *stack, uint8_t image);
void stack_end(Stack *stack);
void stack_wait(Stack *stack, uint32_t ms);
// Makes room for this many more values, if the pool has it. This may move all three stacks.
bool stack_grow(Stack *stack, uint16_t more);

// A bit for each track whose stack has not ended.
uint8_t stacks_running(void);
void stacks_end(void);

static inline uint16_t stack_address(const Stack *stack) { return stack->instruction - stack->code; }

// Damaged code must stay inside its own memory, so these give 0 for whatever is not there.
static inline __attribute__((always_inline)) uint8_t stack_fetch(Stack *stack) {
  return stack->next == stack->end ? 0 : *stack->next++;
}

static inline __attribute__((always_inline)) int16_t stack_pop(Stack *stack) {
  return stack->top == stack->base ? 0 : *--stack->top;
}

// The interpreter sees to it that every instruction has room for one more value.
static inline __attribute__((always_inline)) void stack_push(Stack *stack, int16_t value) {
  *stack->top++ = value;
}

uint16_t stack_operand(Stack *stack);
