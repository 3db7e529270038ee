#include "images.h"
#include "stack.h"
#include <string.h>

Image images[IMAGE_SLOTS];

// From the top down, away from the stacks.
#define ARENA_END (room.bytes + sizeof room.bytes)

uint8_t *image_bytes(uint8_t image) { return ARENA_END - images[image].depth; }

Routine image_routine(uint8_t image, uint16_t number) {
  const uint8_t *at = image_bytes(image);
  const uint8_t *end = at + images[image].length;
  while (at != end) {
    uint16_t length = *at++;
    if (length >= 0x80 && at != end) length = (length & 0x7f) | (uint16_t)*at++ << 7;
    if (length > (uint16_t)(end - at)) break;
    if (number-- == 0) return (Routine){at, at + length};
    at += length;
  }
  return (Routine){NULL, NULL};
}

uint16_t images_size(uint8_t set) {
  uint16_t size = 0;
  for (Image *image = images; image < images + IMAGE_SLOTS; image++, set >>= 1) {
    if (set & 1) size += image->length;
  }
  return size;
}

static void remove_image(Image *gone) {
  uint16_t depth = gone->depth, length = gone->length, used = images_size(0xff);
  memmove(ARENA_END - used + length, ARENA_END - used, used - depth);
  gone->length = 0;
  EACH_STACK(stack) {
    if (stack->state == STACK_ENDED || images[stack->image].depth <= depth) continue;
    stack->code += length;
    stack->end += length;
    stack->next += length;
    stack->instruction += length;
  }
  for (Image *image = images; image < images + IMAGE_SLOTS; image++) {
    if (image->depth > depth) image->depth -= length;
  }
}

void images_keep_only(uint8_t set) {
  for (Image *image = images; image < images + IMAGE_SLOTS; image++, set >>= 1) {
    if (!(set & 1) && image->length > 0) remove_image(image);
  }
}

uint8_t images_add(uint16_t length, uint8_t id) {
  if (length == 0) return NO_IMAGE;
  uint8_t slot = 0;
  while (images[slot].length > 0) slot++;
  images[slot] = (Image){images_size(0xff) + length, length, id};
  return slot;
}
