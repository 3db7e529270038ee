// From reset to `run_v2`. Nothing here or anywhere else writes the UICR, where one wrong word can lock a chip.
#include "drivers.h"

#define V1_PAGE_BYTES 1024
#define SYSTEM_RESET 0x05fa0004

extern uint32_t stack_top[], data_source[], data_start[], data_end[], bss_start[], bss_end[];

// Later chips shut their debug port at every reset, and the USB chip flashes through it. This is Nordic's way to open it.
static void allow_flashing(void) {
  if (FICR_REVISION != 0) APPROTECT_DISABLE = UICR_APPROTECT;
}

void reset(void) {
  __asm__ volatile("cpsid i");
  // A V1 has an eighth of the RAM, so this comes before any variable.
  if (FICR_CODEPAGESIZE == V1_PAGE_BYTES) run_v1();
  allow_flashing();
  NVMC_ICACHECNF = 1;
  for (uint32_t *to = data_start, *from = data_source; to < data_end;) *to++ = *from++;
  for (uint32_t *to = bss_start; to < bss_end;) *to++ = 0;
  DMA_BARRIER();
  run_v2();
}

// A reset lets go of the motors. There is no watchdog: it would outlive a reset, and could bite while the chip is flashed.
static void fault(void) {
  SCB_AIRCR = SYSTEM_RESET;
  for (;;) continue;
}

// The USB chip takes an image with nothing in places 4 to 6 for a V1's, and refuses it.
static const __attribute__((used, section(".vectors"))) struct {
  uint32_t *stack;
  void (*handlers[63])(void);
} VECTORS = {stack_top, {reset, [1 ... 62] = fault}};
