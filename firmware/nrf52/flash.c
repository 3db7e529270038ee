// Writing and erasing halt the processor: 41 µs for a word, and 87 ms for a page, which is therefore done in slices.
#include "drivers.h"
#include <stddef.h>

enum { READ_ONLY, WRITING, ERASING };
// A slice is as long as a row of the screen is lit, and shorter than a block of sound.
#define SLICE_MS 2
#define SLICE_PERIOD_MS 4
#define PAGE_SLICES 45

static const void *page_in_hand;
static uint8_t slices_done;

static void allow(uint32_t what) {
  while (!NVMC_READY) continue;
  NVMC_CONFIG = what;
  __asm__ volatile("dsb\nisb" ::: "memory");
}

bool flash_is_blank(const void *start, uint32_t bytes) {
  for (const uint32_t *word = start; bytes > 0; bytes -= sizeof *word) {
    if (*word++ != BLANK) return false;
  }
  return true;
}

void flash_write(const void *address, uint32_t word) {
  allow(WRITING);
  REGISTER(address) = word;
  __asm__ volatile("dsb" ::: "memory");
  allow(READ_ONLY);
}

bool flash_prepare(const void *page, bool is_new) {
  // A used page that looks blank may have been only partly erased when the power went.
  if (is_new && page != page_in_hand && flash_is_blank(page, PAGE_BYTES)) return true;
  if (!page_in_hand) page_in_hand = page;
  if (page != page_in_hand || ticks % SLICE_PERIOD_MS != 0) return false;
  allow(ERASING);
  NVMC_ERASEPAGEPARTIALCFG = SLICE_MS;
  NVMC_ERASEPAGEPARTIAL = (uint32_t)page;
  allow(READ_ONLY);
  if (++slices_done < PAGE_SLICES) return false;
  slices_done = 0;
  page_in_hand = NULL;
  return true;
}
