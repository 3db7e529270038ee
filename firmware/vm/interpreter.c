#include "interpreter.h"
#include "board.h"
#include "calls.h"
#include "images.h"
#include "music.h"
#include "notices.h"
#include "report.h"
#include "words.h"

// Small enough that the line is read well before its buffer fills, whatever the instructions.
#define SLICE 32

int16_t cells[CELL_COUNT];

// Arithmetic wraps, which C promises only for unsigned numbers.
static int16_t operate(uint8_t opcode, int16_t left, int16_t right) {
  switch (opcode) {
    case OP_ADD: return (uint16_t)left + (uint16_t)right;
    case OP_SUBTRACT: return (uint16_t)left - (uint16_t)right;
    case OP_MULTIPLY: return (unsigned)left * (unsigned)right;
    case OP_DIVIDE: return right == -1 ? (int16_t)(0u - (uint16_t)left) : left / right;
    case OP_REMAINDER: {
      int16_t rest = right == -1 ? 0 : left % right;
      return rest >= 0 ? rest : right < 0 ? rest - right : rest + right;
    }
    case OP_GREATER: return left > right;
    case OP_LESS: return left < right;
    case OP_EQUAL: return left == right;
    case OP_AT_LEAST: return left >= right;
    case OP_AT_MOST: return left <= right;
    case OP_UNEQUAL: return left != right;
    case OP_AND: return left && right;
    default: return left || right;
  }
}

static void jump_ahead(Stack *stack, bool is_taken) {
  uint16_t distance = stack_operand(stack);
  if (!is_taken) return;
  if (distance > (uint16_t)(stack->end - stack->next)) notice_bad_code(stack);
  else stack->next += distance;
}

static void jump_back(Stack *stack, uint16_t distance, bool must_wait) {
  if (distance > stack_address(stack)) {
    notice_bad_code(stack);
    return;
  }
  stack->next = stack->instruction - distance;
  if (must_wait) stack_wait(stack, 1);
}

// Frames lie among the values here, so the height alone tells an inner loop from an outer one.
static uint8_t loop_level(const Stack *stack) { return stack->top - stack->bottom; }

static void start_pass(Stack *stack) {
  if (loop_level(stack) < stack->fresh_loop) stack->fresh_loop = loop_level(stack);
}

static void count_down(Stack *stack) {
  int16_t passes_left = stack_pop(stack);
  jump_ahead(stack, passes_left <= 0);
  if (passes_left <= 0) return;
  stack_push(stack, passes_left - 1);
  start_pass(stack);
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

static void use_variable(Stack *stack, uint8_t opcode) {
  int16_t value = opcode == OP_SET || opcode == OP_SET_LOCAL ? stack_pop(stack) : 0;
  uint16_t index = stack_operand(stack);
  bool is_cell = opcode <= OP_SET;
  if (index >= (is_cell ? CELL_COUNT : (uint8_t)(stack->top - stack->base))) {
    notice_bad_code(stack);
    return;
  }
  int16_t *variable = (is_cell ? cells : stack->base) + index;
  if (opcode == OP_SET || opcode == OP_SET_LOCAL) *variable = value;
  else stack_push(stack, *variable);
}

static void output(Stack *stack) {
  int16_t value = stack_pop(stack);
  call_leave(stack);
  if (stack->state != STACK_ENDED) {
    stack_push(stack, value);
    return;
  }
  report_begin(REPORT_ANSWER);
  report_byte(images[stack->image].id);
  report_word(value);
  report_end();
}

static void launch(Stack *stack) {
  Stack *second = &stacks[TRACK_SECOND];
  // Without the count, a second stack that keeps launching itself would never let time pass.
  uint8_t calls = stack == second ? stack->calls : 0;
  call_outermost(second, stack->image, stack_operand(stack));
  second->calls = calls;
  if (second->state != STACK_ENDED) second->state = STACK_DUE;
}

static void steer(Stack *stack, uint8_t opcode) {
  switch (opcode) {
    case OP_RETURN: call_leave(stack); break;
    case OP_OUTPUT: output(stack); break;
    case OP_NO_OUTPUT: call_fail(stack, NOTICE_NO_OUTPUT); break;
    case OP_CALL:
    case OP_TAIL_CALL: call_routine(stack, stack_operand(stack), opcode == OP_TAIL_CALL); break;
    case OP_NUMBER: {
      uint8_t low = stack_fetch(stack);
      stack_push(stack, low | (uint16_t)stack_fetch(stack) << 8);
      break;
    }
    case OP_JUMP: jump_ahead(stack, true); break;
    case OP_JUMP_IF_FALSE: jump_ahead(stack, stack_pop(stack) == 0); break;
    case OP_FOREVER: start_pass(stack); break;
    case OP_REPEAT: count_down(stack); break;
    case OP_AGAIN: jump_back(stack, stack_operand(stack), stack->fresh_loop <= loop_level(stack)); break;
    case OP_WAIT_UNTIL: {
      uint16_t distance = stack_operand(stack);
      if (stack_pop(stack) == 0) jump_back(stack, distance, true);
      break;
    }
    case OP_LAUNCH: launch(stack); break;
    case OP_GET:
    case OP_SET:
    case OP_GET_LOCAL:
    case OP_SET_LOCAL: use_variable(stack, opcode); break;
    case OP_ARRAY_GET:
    case OP_ARRAY_SET: use_array(stack, opcode == OP_ARRAY_SET); break;
    case OP_TAG: stack->reach = 1 << (stack_operand(stack) % PORT_COUNT); break;
    default: notice_bad_code(stack);
  }
}

void interpret(Stack *stack) {
  for (uint8_t left = SLICE; left > 0 && stack->state == STACK_DUE; left--) {
    if (stack->top == stack->limit && !stack_grow(stack, 1)) {
      call_fail(stack, NOTICE_CALLS_TOO_DEEP);
      return;
    }
    stack->instruction = stack->next;
    uint8_t opcode = stack_fetch(stack);
    if (opcode >= SMALL_NUMBER) {
      stack_push(stack, opcode - SMALL_NUMBER);
    } else if (opcode >= OP_ADD && opcode <= OP_OR) {
      int16_t right = stack_pop(stack);
      if (right == 0 && (opcode == OP_DIVIDE || opcode == OP_REMAINDER))
        notice_failure(stack, NOTICE_DIVIDE_BY_ZERO, stack_address(stack), 0, 0);
      else stack_push(stack, operate(opcode, stack_pop(stack), right));
    } else if (opcode < OP_ADD && opcode != OP_MELODY && opcode != OP_RHYTHM) {
      steer(stack, opcode);
    } else {
      if (opcode < OP_ADD) music_play_on(stack, stack_operand(stack), opcode == OP_MELODY);
      else word_obey(stack, opcode);
      if (!serial_has_room()) return;
    }
  }
}
