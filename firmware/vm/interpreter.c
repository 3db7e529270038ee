#include "interpreter.h"
#include "board.h"
#include "calls.h"
#include "flow.h"
#include "notices.h"
#include "words.h"

// Small enough that the line is read well before its buffer fills, whatever the instructions.
#define SLICE 48

int16_t cells[CELL_COUNT];

ALWAYS_INLINE bool is_division(uint8_t opcode) { return opcode == OP_DIVIDE || opcode == OP_REMAINDER; }

// The two pointers that nearly every instruction moves. Kept in registers, they double the speed.
// They go back into the stack before anything outside this file's quick instructions looks at it.
typedef struct {
  const uint8_t *next;
  int16_t *top;
} Registers;

ALWAYS_INLINE uint16_t operand(Stack *stack, Registers *at) { return read_operand(&at->next, stack->end); }
ALWAYS_INLINE int16_t pop(Stack *stack, Registers *at) { return pop_above(&at->top, stack->base); }
ALWAYS_INLINE void push(Registers *at, int16_t value) { *at->top++ = value; }

// Arithmetic wraps, which C promises only for unsigned numbers.
ALWAYS_INLINE int16_t operate(uint8_t opcode, int16_t left, int16_t right) {
  if (opcode == OP_ADD) return (uint16_t)left + (uint16_t)right;
  if (opcode == OP_SUBTRACT) return (uint16_t)left - (uint16_t)right;
  switch (opcode) {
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

// Each of these gives false if the instruction is damaged.

ALWAYS_INLINE bool jump_ahead(Stack *stack, Registers *at, bool is_taken) {
  uint16_t distance = operand(stack, at);
  if (!is_taken) return true;
  if (distance > (uint16_t)(stack->end - at->next)) return false;
  at->next += distance;
  return true;
}

ALWAYS_INLINE bool use_variable(Stack *stack, Registers *at, bool is_cell, bool is_store) {
  int16_t value = is_store ? pop(stack, at) : 0;
  uint16_t index = operand(stack, at);
  if (index >= (is_cell ? CELL_COUNT : (Height)(at->top - stack->base))) return false;
  int16_t *variable = (is_cell ? cells : stack->base) + index;
  if (is_store) *variable = value;
  else push(at, *variable);
  return true;
}

// Gives false too if the instruction is not one of the quick ones, or if it divides by zero.
ALWAYS_INLINE bool run_quick(Stack *stack, Registers *at, uint8_t opcode) {
  if (opcode >= SMALL_NUMBER) {
    push(at, (uint8_t)(opcode - SMALL_NUMBER));
    return true;
  }
  if (opcode >= OP_ADD) {
    if (opcode > OP_OR) return false;
    int16_t right = pop(stack, at);
    if (right == 0 && is_division(opcode)) return false;
    push(at, operate(opcode, pop(stack, at), right));
    return true;
  }
  if (opcode == OP_GET) return use_variable(stack, at, true, false);
  if (opcode == OP_GET_LOCAL) return use_variable(stack, at, false, false);
  if (opcode == OP_JUMP_IF_FALSE) return jump_ahead(stack, at, pop(stack, at) == 0);
  if (opcode == OP_SET) return use_variable(stack, at, true, true);
  if (opcode == OP_SET_LOCAL) return use_variable(stack, at, false, true);
  if (opcode == OP_JUMP) return jump_ahead(stack, at, true);
  if (opcode != OP_NUMBER) return false;
  uint8_t low = read_byte(&at->next, stack->end);
  push(at, low | (uint16_t)read_byte(&at->next, stack->end) << 8);
  return true;
}

// Gives false if the slice must end here.
ALWAYS_INLINE bool run_slow(Stack *stack, uint8_t opcode) {
  if (opcode >= FIRST_WORD) word_obey(stack, opcode);
  else if (is_division(opcode)) notice_failure(stack, NOTICE_DIVIDE_BY_ZERO, stack_address(stack), 0, 0);
  else flow_obey(stack, opcode);
  return stack->state == STACK_DUE && serial_has_room();
}

NOINLINE void interpret(Stack *stack) {
  Registers at = {stack->next, stack->top};
  for (uint8_t left = SLICE; left > 0; left--) {
    const uint8_t *instruction = at.next;
    bool has_room = at.top != stack->limit;
    uint8_t opcode = has_room ? read_byte(&at.next, stack->end) : OP_RETURN;
    if (has_room && run_quick(stack, &at, opcode)) continue;

    stack->instruction = instruction;
    stack->next = at.next;
    stack->top = at.top;
    if (!has_room && !stack_grow(stack, 1)) call_fail(stack, NOTICE_CALLS_TOO_DEEP);
    if (!has_room || !run_slow(stack, opcode)) return;
    at = (Registers){stack->next, stack->top};
  }
  stack->next = at.next;
  stack->top = at.top;
}
