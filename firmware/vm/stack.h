// A stack for each track and for each `when`. Their values and frames share one pool.
#pragma once
#include "generated.h"

enum { STACK_ENDED, STACK_WAITING, STACK_DUE };

// A number of words of the pool. A board with little room has it in a byte, and packs its frames.
#if POOL_WORDS < 0xff
typedef uint8_t Height;
#else
#define IS_ROOMY
typedef uint16_t Height;
#endif
#define NO_LOOP ((Height)-1)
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
  // The fifths of a millisecond that its last note left over.
  uint8_t note_remainder;
  uint8_t state, image;
  // The ports that the next word may reach, a bit for each.
  uint8_t reach;
  uint8_t calls;
  // The level of the outermost loop whose pass began since time last went by.
  Height fresh_loop;
#ifdef IS_ROOMY
  // How many calls are under way. With less room, the pool runs out long before the language's limit.
  uint8_t depth;
#endif
  // A bit for each address that has given a warning. Addresses 64 apart share one.
  uint8_t noticed[NOTICE_BYTES];
} Stack;

#define MOST_STACKS (TRACK_COUNT + WHEN_STACKS)
_Static_assert(WHEN_BYTES <= sizeof(Stack), "A `when` would take more of the arena than it needs");
_Static_assert(MOST_STACKS <= 16, "A set of stacks must fit 16 bits");

// The stacks come first, and the images' arena last. Each `when` that is in use takes WHEN_BYTES of the arena,
// so a board that is short of RAM spends none on those that a program does not have.
typedef union {
  Stack stacks[MOST_STACKS];
  uint8_t bytes[MOST_STACKS * sizeof(Stack) - WHEN_STACKS * WHEN_BYTES + ARENA_BYTES];
} Room;

extern Room room;
static UNUSED Stack *const stacks = room.stacks;
// Of those that are in use.
extern Stack *stacks_end;
#define EACH_STACK(stack) for (Stack *stack = stacks; stack < stacks_end; stack++)

// Cuts off the `when` stacks, and has this many ended ones in their place. The caller has made room.
void stacks_set_whens(uint8_t count);

// Empties it, and makes it wait for the next millisecond. It has yet to enter a routine.
void stack_reset(Stack *stack, uint8_t image);
void stack_end(Stack *stack);
// Ends it from outside, and with it the sound that it was making.
void stack_cut_off(Stack *stack);
void stack_wait(Stack *stack, uint32_t ms);
// Makes room for this many more values, if the pool has it. This may move all the stacks.
bool stack_grow(Stack *stack, uint16_t more);

// A bit for each stack that has not ended.
uint16_t stacks_running(void);
void stacks_cut_off(void);

// Its place among the stacks.
uint8_t stack_track(const Stack *stack);
// What the computer calls its image. The `when` stacks share one, and count up from its id.
uint8_t stack_image_id(const Stack *stack);
static inline uint16_t stack_address(const Stack *stack) { return stack->instruction - stack->code; }

// Damaged code must stay inside its own memory, so these give 0 for whatever is not there.

ALWAYS_INLINE uint8_t read_byte(const uint8_t **next, const uint8_t *end) { return *next == end ? 0 : *(*next)++; }

// Nothing on a board needs a third byte.
ALWAYS_INLINE uint16_t read_operand(const uint8_t **next, const uint8_t *end) {
  uint8_t low = read_byte(next, end);
  return __builtin_expect(low < 0x80, 1) ? low : (low & 0x7f) | (uint16_t)read_byte(next, end) << 7;
}

ALWAYS_INLINE int16_t pop_above(int16_t **top, const int16_t *base) { return *top == base ? 0 : *--*top; }

ALWAYS_INLINE uint16_t stack_operand(Stack *stack) { return read_operand(&stack->next, stack->end); }
ALWAYS_INLINE int16_t stack_pop(Stack *stack) { return pop_above(&stack->top, stack->base); }
// The interpreter sees to it that every instruction has room for one more value.
ALWAYS_INLINE void stack_push(Stack *stack, int16_t value) { *stack->top++ = value; }
