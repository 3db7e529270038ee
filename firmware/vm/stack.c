#include "stack.h"
#include "board.h"
#include "clock.h"
#include "images.h"
#include <string.h>

// Kept from each stack for the others, so that endless recursion ends only its own.
#define RESERVED_WORDS 24
#define MOST_WORDS (POOL_WORDS - RESERVED_WORDS)

Room room;
Stack *stacks_end = room.stacks + TRACK_COUNT;
static int16_t pool[POOL_WORDS];

void stacks_set_whens(uint8_t count) {
  while (stacks_end > stacks + TRACK_COUNT) stack_cut_off(--stacks_end);
  for (; count > 0; count--) {
    Stack *stack = stacks_end++;
    stack->bottom = stack->limit = pool + POOL_WORDS;
    stack_end(stack);
  }
}

uint8_t stack_track(const Stack *stack) { return stack - stacks; }

uint8_t stack_image_id(const Stack *stack) {
  uint8_t id = images[stack->image].id;
  return id != 0 && stack >= stacks + TRACK_COUNT ? id + stack_track(stack) - TRACK_COUNT : id;
}

void stack_reset(Stack *stack, uint8_t image) {
  int16_t *bottom = stack->bottom ? stack->bottom : pool;
  int16_t *limit = stack->bottom ? stack->limit : pool;
  memset(stack, 0, sizeof *stack);
  stack->bottom = stack->base = stack->top = bottom;
  stack->limit = limit;
  stack->image = image;
  stack->code = stack->next = stack->instruction = image_bytes(image);
  stack->end = stack->code + images[image].length;
  stack->reach = ALL_PORTS;
  stack_wait(stack, 1);
}

void stack_end(Stack *stack) {
  stack->state = STACK_ENDED;
  stack->base = stack->top = stack->bottom;
}

void stack_cut_off(Stack *stack) {
  if (stack->state != STACK_ENDED) tone_cut_off(stack_track(stack));
  stack_end(stack);
}

void stack_wait(Stack *stack, uint32_t ms) {
  stack->wake = clock_now + ms;
  stack->state = STACK_WAITING;
  stack->fresh_loop = NO_LOOP;
  stack->calls = 0;
}

static Height size_of(const Stack *stack) { return stack->top - stack->bottom; }

static void move(Stack *stack, int16_t *to) {
  Height size = size_of(stack);
  if (size > 0 && to != stack->bottom) memmove(to, stack->bottom, size * sizeof *to);
  stack->base = to + (stack->base - stack->bottom);
  stack->top = to + size;
  stack->bottom = to;
}

bool stack_grow(Stack *stack, uint16_t more) {
  Height spare = POOL_WORDS;
  uint8_t count = 0;
  EACH_STACK(each) {
    spare -= size_of(each);
    count++;
  }
  if (more > spare || more + size_of(stack) > MOST_WORDS) return false;

  // Packed downward and then spread upward, no stack is ever written over another.
  int16_t *edge = pool;
  EACH_STACK(each) {
    move(each, edge);
    edge = each->top;
  }
  Height share = (Height)(spare - more) / count;
  edge = pool + POOL_WORDS;
  for (Stack *each = stacks_end; each > stacks;) {
    each--;
    Height words = size_of(each) + share + (each == stack ? more : 0);
    if (words > MOST_WORDS) words = MOST_WORDS;
    each->limit = edge;
    edge -= words;
    move(each, edge);
  }
  return true;
}

uint16_t stacks_running(void) {
  uint16_t set = 0;
  for (const Stack *stack = stacks_end; stack > stacks;) set = set << 1 | ((--stack)->state != STACK_ENDED);
  return set;
}

void stacks_cut_off(void) {
  EACH_STACK(stack) stack_cut_off(stack);
}
