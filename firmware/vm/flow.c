#include "flow.h"
#include "calls.h"
#include "interpreter.h"
#include "music.h"
#include "notices.h"
#include "report.h"
#include "screens.h"
#include "words.h"
#include <string.h>

static void jump_back(Stack *stack, uint16_t distance, bool must_wait) {
  if (distance > stack_address(stack)) {
    notice_bad_code(stack);
    return;
  }
  stack->next = stack->instruction - distance;
  if (must_wait) stack_wait(stack, 1);
}

// Frames lie among the values here, so the height alone tells an inner loop from an outer one.
static Height loop_level(const Stack *stack) { return stack->top - stack->bottom; }

static void start_pass(Stack *stack) {
  if (loop_level(stack) < stack->fresh_loop) stack->fresh_loop = loop_level(stack);
}

static void count_down(Stack *stack) {
  int16_t passes_left = stack_pop(stack);
  uint16_t distance = stack_operand(stack);
  if (passes_left > 0) {
    stack_push(stack, passes_left - 1);
    start_pass(stack);
  } else if (distance <= (uint16_t)(stack->end - stack->next)) {
    stack->next += distance;
  } else {
    notice_bad_code(stack);
  }
}

static void use_array(Stack *stack, bool is_store) {
  uint16_t first = stack_operand(stack);
  uint16_t size = stack_operand(stack);
  int16_t value = is_store ? stack_pop(stack) : 0;
  int16_t index = stack_pop(stack);
  if (first + size > CELL_COUNT) notice_bad_code(stack);
  else if ((uint16_t)index >= size) notice_failure(stack, NOTICE_BAD_INDEX, stack_address(stack), index, size);
  else if (is_store) cells[first + index] = value;
  else stack_push(stack, cells[first + index]);
}

static void output(Stack *stack) {
  int16_t value = stack_pop(stack);
  call_leave(stack);
  if (stack->state != STACK_ENDED) {
    stack_push(stack, value);
    return;
  }
  report_begin(REPORT_ANSWER);
  report_byte(stack_image_id(stack));
  report_word(value);
  report_end();
}

static void launch(Stack *stack) {
  Stack *second = &stacks[TRACK_SECOND];
  // Without the count, a second stack that keeps launching itself would never let time pass.
  uint8_t calls = stack == second ? stack->calls : 0;
  if (second->state != STACK_ENDED) notice_warning(stack, NOTICE_SECOND_REPLACED, 0, 0);
  // Nor must it give that warning every time.
  uint8_t noticed[NOTICE_BYTES];
  memcpy(noticed, second->noticed, NOTICE_BYTES);
  stack_cut_off(second);
  call_outermost(second, stack->image, stack_operand(stack));
  if (stack == second) memcpy(second->noticed, noticed, NOTICE_BYTES);
  second->calls = calls;
  if (second->state != STACK_ENDED) second->state = STACK_DUE;
}

NOINLINE void flow_obey(Stack *stack, uint8_t opcode) {
  switch (opcode) {
    case OP_RETURN: call_leave(stack); break;
    case OP_OUTPUT: output(stack); break;
    case OP_NO_OUTPUT: call_fail(stack, NOTICE_NO_OUTPUT); break;
    case OP_CALL:
    case OP_TAIL_CALL: call_routine(stack, stack_operand(stack), opcode == OP_TAIL_CALL); break;
    case OP_FOREVER: start_pass(stack); break;
    case OP_REPEAT: count_down(stack); break;
    case OP_AGAIN: jump_back(stack, stack_operand(stack), stack->fresh_loop <= loop_level(stack)); break;
    case OP_WAIT_UNTIL: {
      uint16_t distance = stack_operand(stack);
      if (stack_pop(stack) == 0) jump_back(stack, distance, true);
      break;
    }
    case OP_LAUNCH: launch(stack); break;
    case OP_MELODY:
    case OP_RHYTHM: music_play_on(stack, stack_operand(stack), opcode == OP_MELODY); break;
    case OP_ARRAY_GET:
    case OP_ARRAY_SET: use_array(stack, opcode == OP_ARRAY_SET); break;
    case OP_TAG: stack->reach = 1 << (stack_operand(stack) % PORT_COUNT); break;
    case OP_COLLECT_IN: words_collect_in(stack, stack_operand(stack), stack_pop(stack)); break;
#ifdef PART_SCREEN
    case OP_PICTURE:
    case OP_MESSAGE: screens_show_routine(stack, stack_operand(stack), opcode == OP_MESSAGE); break;
#endif
    default: notice_bad_code(stack);
  }
}
