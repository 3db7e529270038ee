// NEC frames: out through an LED on OC2B (D3), and in from a demodulating receiver on INT0 (D2).
// A frame is a leader of 16 units on and 8 off, 32 bits of 1 on and 1 or 3 off, and a last unit on.
// That is channel 0. On any other, the leader is half as long, and the address is the channel and its opposite.
// The frame then takes just as long, and firmware that has no channels does not hear it.
#include "drivers.h"

#define UNIT COUNTS(562.5)
// An extended address, of 16 bits. Ones take twice as long as zeros, and a plain address with its opposite has eight,
// which would make a frame and its pause longer than `beamir`.
#define ADDRESS 0x0021
#define BITS 32
// The last burst, by which a receiver knows the frame, begins 60.75 ms in.
#define START_DELAY (BEAM_TIME - 61)
// Vishay's receivers turn their gain down unless the air rests for over four times the leader's 9 ms.
#define PAUSE_MS 37
#define QUEUE_LENGTH 4
#define CARRIER_ON (CARRIER_OFF | _BV(COM2B1))

static struct {
  uint8_t value, channel, ms_left;
} queue[QUEUE_LENGTH];
static uint8_t queued;
static volatile uint8_t channel;
static volatile uint8_t pause_left;

// The receiver hears our own frames, and is ignored meanwhile. So the two directions can share these.
static volatile uint32_t bits;
static volatile uint16_t edge;
static volatile bool has_short_leader;
// Of a frame that is going out, counting bursts and gaps.
static volatile uint8_t parts_left;
// Of a frame that is coming in.
static volatile uint8_t bits_left;
static volatile uint8_t arrived;
static volatile bool has_arrived;

void infrared_start(void) {
  DDRD |= _BV(PD3);
  PORTD |= _BV(PD2);
  EICRA = _BV(ISC01);
  EIMSK = _BV(INT0);
}

void infrared_tune(uint8_t to) { channel = to; }

void infrared_send(uint8_t value) {
  // Two stacks can ask for more than the air will carry. The latest number is then the one that matters.
  if (queued == QUEUE_LENGTH) queued--;
  queue[queued].value = value;
  queue[queued].channel = channel;
  queue[queued++].ms_left = START_DELAY;
}

static void start_frame(uint8_t value, uint8_t on_channel) {
  uint16_t address = on_channel ? on_channel | (uint16_t)(uint8_t)~on_channel << 8 : ADDRESS;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    has_short_leader = on_channel != 0;
    bits = address | (uint32_t)value << 16 | (uint32_t)(uint8_t)~value << 24;
    bits_left = 0;
    parts_left = 2 + 2 * BITS + 1;
    edge = TCNT1 + (on_channel ? 8 * UNIT : 16 * UNIT);
    TCCR2A = CARRIER_ON;
    timer2_request(TOIE2);
  }
  pause_left = PAUSE_MS;
}

// Timer 1 has no comparator left, so each cycle of the carrier looks at it.
ISR(TIMER2_OVF_vect) {
  if ((int16_t)(TCNT1 - edge) < 0) return;
  uint8_t left = --parts_left;
  TCCR2A = left & 1 ? CARRIER_ON : CARRIER_OFF;
  if (left == 0) {
    timer2_release(TOIE2);
  } else if (left == 2 * BITS + 2) {
    edge += has_short_leader ? 4 * UNIT : 8 * UNIT;
  } else if (left & 1) {
    edge += UNIT;
  } else {
    edge += (uint8_t)bits & 1 ? 3 * UNIT : UNIT;
    bits >>= 1;
  }
}

// Any other address is heard on every channel, so that a television's remote control can steer a program.
ALWAYS_INLINE bool is_for_us(uint16_t address) {
  if (!has_short_leader) return address != ADDRESS || channel == 0;
  return (uint8_t)address == channel && (uint8_t)~(address >> 8) == channel;
}

// A burst has begun, and the time since the last one began tells what lay between.
ISR(INT0_vect) {
  if (parts_left > 0) return;
  uint16_t now = TCNT1, gap = now - edge;
  edge = now;
  bool is_short_leader = gap > 11 * UNIT && gap < 14 * UNIT;
  if (is_short_leader || (gap > 22 * UNIT && gap < 27U * UNIT)) {
    has_short_leader = is_short_leader;
    bits_left = BITS;
  } else if (bits_left == 0 || gap < UNIT || gap > 5 * UNIT) {
    bits_left = 0;
  } else {
    uint32_t frame = bits = bits >> 1 | (gap > 3 * UNIT ? 1UL << 31 : 0);
    if (--bits_left > 0 || (uint8_t)(frame >> 16) != (uint8_t)~(frame >> 24)) return;
    pause_left = PAUSE_MS;
    if (!is_for_us(frame)) return;
    arrived = frame >> 16;
    has_arrived = true;
  }
}

int16_t infrared_take(void) {
  if (!has_arrived) return -1;
  has_arrived = false;
  panel_show_infrared();
  return arrived;
}

void infrared_tick(void) {
  for (uint8_t index = 0; index < queued; index++) {
    if (queue[index].ms_left > 0) queue[index].ms_left--;
  }
  if (parts_left > 0) {
    panel_show_infrared();
  } else if (pause_left > 0) {
    pause_left--;
  } else if (queued > 0 && queue[0].ms_left == 0) {
    start_frame(queue[0].value, queue[0].channel);
    queued--;
    for (uint8_t index = 0; index < queued; index++) queue[index] = queue[index + 1];
  }
}
