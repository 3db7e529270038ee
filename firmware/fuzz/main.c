// Runs the portable machine on a computer, under sanitizers, against hostile bytes. The argument is how many sessions.
#include "cricket.h"
#include "host.h"
#include "memory.h"
#include "stack.h"
#include "traffic.h"
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define ROUNDS 200

// Counted over all sessions, to show that the search reached something.
static struct Shared {
  uint8_t store[STORE_BYTES];
  unsigned long motors_stopped, deep_stacks, recalls, recalled_whens;
} *shared;

// The sanitizers see the pool and the arena as one object each, and so not one stack trampling another.
static void check_bounds(void) {
  assert(images_size(0xff) + memory.when_count * WHEN_BYTES <= ARENA_BYTES);
  assert(stacks_end == stacks + TRACK_COUNT + memory.when_count);
  assert((memory.when_count > 0) == (remembered[KEPT_WHENS] != NO_IMAGE));
  EACH_STACK(stack) {
    if (stack->state == STACK_ENDED) continue;
    assert(stack->bottom <= stack->base && stack->base <= stack->top && stack->top <= stack->limit);
    assert(stack == stacks || stack[-1].limit <= stack->bottom);
    assert(stack->code == image_bytes(stack->image) && stack->end == stack->code + images[stack->image].length);
    assert(stack->code <= stack->next && stack->next <= stack->end);
    if (stack->top - stack->bottom > POOL_WORDS / 2) shared->deep_stacks++;
  }
}

static void run(uint32_t polls) {
  for (uint32_t poll = 0; poll < polls || host_has_input(); poll++) {
    if (!cricket_poll() || poll % 8 == 0) host_ticks += host_random(20) ? 1 : 90;
    check_bounds();
  }
}

static void run_session(void) {
  cricket_power_on();
  if (images_size(0xff) > 0) shared->recalls++;
  if (memory.when_count > 0) shared->recalled_whens++;
  for (int round = host_random(ROUNDS); round > 0; round--) {
    traffic_send_something();
    run(host_random(host_random(10) ? 30 : 2000));
    if (host_random(8) == 0) host_button = true;
    if (host_random(8) > 0) continue;
    host_button = false;
    if (host_has_turning_motor()) shared->motors_stopped++;
    traffic_send_stop();
    run(0);
    assert(!host_has_turning_motor() && !stacks_running());
  }
}

int main(int count, char **arguments) {
  int sessions = count > 1 ? atoi(arguments[1]) : 1;
  shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  host_store = shared->store;
  for (int session = 1; session <= sessions; session++) {
    srandom(session);
    if (host_random(4) == 0) host_store[host_random(40)] = host_random(256);
    // A new process is a power-on: all of the machine's variables start afresh.
    if (fork() == 0) {
      run_session();
      _exit(0);
    }
    int status;
    wait(&status);
    if (status != 0) {
      fprintf(stderr, "Session %d failed.\n", session);
      return 1;
    }
  }
  printf("%d sessions found no fault. Stop halted a motor %lu times, a stack was over half the pool %lu times, and "
         "%lu power-ons read a program back, %lu of them with `when` stacks.\n",
         sessions, shared->motors_stopped, shared->deep_stacks, shared->recalls, shared->recalled_whens);
  return !(shared->motors_stopped && shared->deep_stacks && shared->recalled_whens);
}
