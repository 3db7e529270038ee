// What the portable machine asks of a board. `avr/` answers for the Uno, `nrf52/` for the micro:bit, and `fuzz/` for a computer.
#pragma once
#include "generated.h"

// Real milliseconds since power-on. The count wraps.
uint16_t board_ticks(void);

// The next byte from the computer, or -1.
int16_t serial_read(void);
// Waits, if it must, for room.
void serial_write(uint8_t byte);
// Whether an instruction's reports could be written without a wait to speak of.
bool serial_has_room(void);

bool store_is_ready(void);
uint8_t store_read(uint16_t address);
void store_write(uint16_t address, uint8_t byte);
#ifdef STORE_IS_A_COPY
// Its first `bytes` are whole, and are to be kept. It is not ready until they have been.
void store_commit(uint16_t bytes);
#else
ALWAYS_INLINE void store_commit(UNUSED uint16_t bytes) {}
#endif

// Lets go of the port's pins, and prepares them for this kind of part.
void port_plug(uint8_t port, uint8_t old_kind, uint8_t kind);
// `output` is what the part's file in `parts/` gives.
void port_show(uint8_t port, uint8_t kind, uint16_t output);
// 0 to 100; for a switch, 0 or 1; for degrees, a signed byte.
uint8_t port_read(uint8_t port, uint8_t kind);

// `track` is the place of a stack. `ports` has a bit for each Sound Box. With none, the beeper plays. Sound 0 is the chirp.
void tone_note(uint8_t track, uint8_t ports, uint8_t pitch, uint32_t ms);
void tone_sound(uint8_t track, uint8_t ports, uint8_t sound);
// Ends what this track started, if that is still sounding.
void tone_cut_off(uint8_t track);
void tone_silence(void);

// Chooses the channel of what is sent and heard from now on. It is 0 at power-on.
void infrared_tune(uint8_t channel);
void infrared_send(uint8_t value);
// A number that has arrived since the last call, or -1.
int16_t infrared_take(void);

// Whether the button has been pressed since the last call.
bool button_take(void);
// A bit for each wand's light.
void panel_show_running(uint8_t tracks);

#if BUILT_IN_KINDS
// What is built in is at BOARD_PORT, for `port_show`, `port_read` and the tones.

// A bit for each light, in reading order.
void screen_show(uint32_t lights);
// Scrolls a message past, and leaves the screen dark. Each character is a varint.
void screen_say(const uint8_t *characters, uint16_t bytes);
int8_t tilt_away(void);
bool tilt_is_shaken(void);
// 0 is A, and 1 is B.
bool button_is_down(uint8_t button);
#endif

#ifdef LOG_PAGES
typedef struct {
  // The Cricket's millisecond; and which power-on, counting only those in which something was collected or erased.
  uint32_t time;
  uint16_t power_on, column;
  int16_t value;
} __attribute__((packed, aligned(2))) Point;

// Collected points, which outlast the power.
uint16_t log_count(void);
// The power-on that a point would have now.
uint16_t log_power_on(void);
void log_add(uint16_t column, int16_t value);
void log_erase(void);
// How many milliseconds a program that has erased them must wait, so as not to wear the flash out.
uint32_t log_rest(void);
// From 0, up to the count. Gives nothing for one that has been damaged.
const Point *log_point(uint16_t number);
#endif
