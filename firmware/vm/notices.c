#include "notices.h"
#include "cricket.h"
#include "report.h"

#define REPEATS_AT_A_TIME 4

static uint8_t repeats_left;
// Repeats go up through the addresses, or the first few of a loop would take every turn.
static uint16_t last_repeat;

static void tell(Stack *stack, uint8_t notice, uint16_t address, int16_t first, int16_t second) {
  report_begin(REPORT_NOTICE);
  report_byte(notice);
  report_byte(stack_image_id(stack));
  report_word(address);
  report_word(first);
  report_word(second);
  report_end();
}

void notice_failure(Stack *stack, uint8_t notice, uint16_t address, int16_t first, int16_t second) {
  stack_end(stack);
  tell(stack, notice, address, first, second);
}

void notice_bad_code(Stack *stack) {
  notice_failure(stack, NOTICE_BAD_CODE, stack_address(stack), 0, 0);
  cricket_stop_all();
}

void notice_warning(Stack *stack, uint8_t notice, uint8_t subject, uint8_t ports) {
  uint16_t address = stack_address(stack);
  uint8_t *noticed = &stack->noticed[address % NOTICE_BYTES];
  uint8_t bit = 1 << (address / NOTICE_BYTES % 8);
  if (*noticed & bit) {
    if (repeats_left == 0 || address <= last_repeat) return;
    repeats_left--;
    last_repeat = address;
    notice |= NOTICE_MAY_REPEAT;
  }
  *noticed |= bit;
  tell(stack, notice, address, subject, ports);
}

void notices_allow_repeats(void) {
  if (repeats_left > 0) last_repeat = 0;
  repeats_left = REPEATS_AT_A_TIME;
}
