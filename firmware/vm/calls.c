#include "calls.h"
#include "images.h"
#include "notices.h"

// A frame is the words beneath a routine's slots: the address to return to, the caller's base, and the call's address.
#ifdef IS_ROOMY
#define FRAME_WORDS 3
#define ADDRESS_MASK 0x7fff

ALWAYS_INLINE void write_frame(int16_t *frame, uint16_t return_address, Height base, uint16_t call) {
  frame[0] = return_address, frame[1] = base, frame[2] = call;
}

ALWAYS_INLINE Height base_in(const int16_t *frame) { return frame[1]; }
// Gives false if that is too deep.
ALWAYS_INLINE bool change_depth(Stack *stack, int8_t by) { return (stack->depth += by) <= MAX_CALL_DEPTH; }
#else
// Here the base is in the spare top bits of the other two, half in each.
#define FRAME_WORDS 2
#define ADDRESS_MASK 0x0fff

ALWAYS_INLINE void write_frame(int16_t *frame, uint16_t return_address, Height base, uint16_t call) {
  frame[0] = return_address | (uint16_t)(uint8_t)(base << 4) << 8;
  frame[1] = call | (uint16_t)(base & 0xf0) << 8;
}

ALWAYS_INLINE Height base_in(const int16_t *frame) { return (uint16_t)frame[0] >> 12 | ((uint16_t)frame[1] >> 8 & 0xf0); }
ALWAYS_INLINE bool change_depth(UNUSED Stack *stack, UNUSED int8_t by) { return true; }
#endif
_Static_assert(ARENA_BYTES <= ADDRESS_MASK && POOL_WORDS < NO_LOOP, "A frame must fit its words");

static bool has_caller(const Stack *stack) { return stack->base != stack->bottom; }

void call_fail(Stack *stack, uint8_t notice) {
  uint16_t address = has_caller(stack) ? (uint16_t)stack->base[-1] & ADDRESS_MASK : stack_address(stack);
  notice_failure(stack, notice, address, 0, 0);
}

static void push_frame(Stack *stack, Height inputs, uint16_t return_address) {
  int16_t *from = stack->top;
  for (; inputs > 0; inputs--) {
    from--;
    from[FRAME_WORDS] = *from;
  }
  write_frame(from, return_address, stack->base - stack->bottom, stack_address(stack));
  stack->base = from + FRAME_WORDS;
  stack->top += FRAME_WORDS;
}

static void reuse_frame(Stack *stack, Height inputs) {
  int16_t *to = stack->base;
  to[-1] = (to[-1] & ~ADDRESS_MASK) | stack_address(stack);
  for (const int16_t *from = stack->top - inputs; inputs > 0; inputs--) *to++ = *from++;
  stack->top = to;
}

static bool make_room(Stack *stack, uint16_t words, bool is_nested) {
  if (change_depth(stack, is_nested) && (words <= (Height)(stack->limit - stack->top) || stack_grow(stack, words))) return true;
  notice_failure(stack, NOTICE_CALLS_TOO_DEEP, stack_address(stack), 0, 0);
  return false;
}

enum { OUTERMOST, NESTED, TAIL };

static void enter(Stack *stack, uint16_t routine, uint8_t how) {
  const uint8_t *start = image_routine(stack->image, routine).start;
  if (!start) {
    notice_bad_code(stack);
    return;
  }
  uint16_t return_address = stack->next - stack->code;
  stack->next = start;
  uint16_t inputs = stack_operand(stack);
  uint16_t locals = stack_operand(stack);
  if (inputs > (Height)(stack->top - stack->base)) {
    notice_bad_code(stack);
    return;
  }
  if (how == TAIL) reuse_frame(stack, inputs);
  if (!make_room(stack, locals + (how == NESTED ? FRAME_WORDS : 0), how == NESTED)) return;
  if (how == NESTED) push_frame(stack, inputs, return_address);
  for (; locals > 0; locals--) stack_push(stack, 0);
}

void call_outermost(Stack *stack, uint8_t image, uint16_t routine) {
  stack_reset(stack, image);
  enter(stack, routine, OUTERMOST);
}

void call_routine(Stack *stack, uint16_t routine, bool is_tail) {
  enter(stack, routine, is_tail && has_caller(stack) ? TAIL : NESTED);
  if (stack->state == STACK_DUE && ++stack->calls == CALLS_PER_MILLISECOND) stack_wait(stack, 1);
}

void call_leave(Stack *stack) {
  if (!has_caller(stack)) {
    stack_end(stack);
    return;
  }
  int16_t *frame = stack->top = stack->base - FRAME_WORDS;
  stack->next = stack->code + (frame[0] & ADDRESS_MASK);
  stack->base = stack->bottom + base_in(frame);
  change_depth(stack, -1);
}
