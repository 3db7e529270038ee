// The radio, set up as the micro:bit's own runtime has it. It listens whenever it is not sending.
#include "drivers.h"
#include <string.h>

#define BAND 7
#define MOST_BYTES 32
#define VERSION 1
// MakeCode's messages are 1 and 2, so its boards and ours pass over each other's.
#define PROTOCOL 0x4b
#define HEAD_BYTES 3

#define READY_START (1 << 0)
#define END_DISABLE (1 << 1)
#define DISABLED_INTERRUPT (1 << 4)
#define LENGTH_OF_8_BITS 8
#define BASE_OF_4_BYTES (4 << 16)
#define WHITENED (1 << 25)

typedef struct {
  uint8_t length, version, group, protocol, body[MOST_BYTES - HEAD_BYTES];
} Packet;

static Packet incoming, outgoing;
static enum { LISTENING, TURNING, SENDING } state;
static bool has_outgoing;
static uint8_t tuned_group;

// The radio is disabled whenever this is called.
static void start_next(void) {
  state = has_outgoing ? SENDING : LISTENING;
  RADIO_PREFIX0 = has_outgoing ? outgoing.group : tuned_group;
  RADIO_PACKETPTR = has_outgoing ? ADDRESS_OF(outgoing) : ADDRESS_OF(incoming);
  RADIO_END = RADIO_DISABLED = 0;
  DMA_BARRIER();
  if (has_outgoing) RADIO_TXEN = 1;
  else RADIO_RXEN = 1;
}

void radio_start(void) {
  RADIO_TXPOWER = 0;
  RADIO_FREQUENCY = BAND;
  RADIO_MODE = 0;
  RADIO_BASE0 = 0x75626974;
  RADIO_TXADDRESS = 0;
  RADIO_RXADDRESSES = 1;
  RADIO_PCNF0 = LENGTH_OF_8_BITS;
  RADIO_PCNF1 = WHITENED | BASE_OF_4_BYTES | MOST_BYTES;
  RADIO_CRCCNF = 2;
  RADIO_CRCINIT = 0xffff;
  RADIO_CRCPOLY = 0x11021;
  RADIO_DATAWHITEIV = 0x18;
  RADIO_SHORTS = READY_START | END_DISABLE;
  RADIO_INTENSET = DISABLED_INTERRUPT;
  start_next();
}

void radio_poll(void) {
  if (!RADIO_DISABLED) return;
  DMA_BARRIER();
  if (state == SENDING) has_outgoing = false;
  else if (RADIO_END && RADIO_CRCSTATUS && incoming.protocol == PROTOCOL && incoming.length >= HEAD_BYTES)
    beams_hear(incoming.group, incoming.body, incoming.length - HEAD_BYTES);
  start_next();
}

static void stop_listening(void) {
  if (state != LISTENING) return;
  state = TURNING;
  // The end of a packet may have done it already.
  if (!RADIO_DISABLED) RADIO_DISABLE = 1;
}

bool radio_send(uint8_t group, const void *bytes, uint8_t count) {
  if (has_outgoing) return false;
  outgoing = (Packet){HEAD_BYTES + count, VERSION, group, PROTOCOL, {0}};
  memcpy(outgoing.body, bytes, count);
  has_outgoing = true;
  stop_listening();
  return true;
}

void radio_tune(uint8_t group) {
  if (group != tuned_group) stop_listening();
  tuned_group = group;
}
