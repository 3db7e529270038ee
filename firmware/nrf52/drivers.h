// What the drivers share among themselves. The machine sees only `board.h`.
// No interrupt is ever taken: they only wake the processor, and whatever cannot wait is done by DMA.
#pragma once
#include "board.h"
#include "registers.h"

// Who has which peripheral.
#define CLOCK_TIMER TIMER0
#define SERIAL_COUNTER TIMER1
#define CONVERTER_TIMER TIMER2
#define PULSES_PWM PWM0
#define SPEAKER_PWM PWM1
#define PIXELS_PWM PWM2
enum { CC_WAKE, CC_NOW, CC_LIGHT };
enum { PPI_BYTE, PPI_RING_END, PPI_SAMPLE, PPI_SAMPLES_END, PPI_LIGHT };

// The screen, the servos and the slower sensors all go round in this time.
#define FRAME_MS 20

#define P1(number) (32 + (number))
enum { PIN_OUTPUT = 3, PIN_INPUT = 0, PIN_UNUSED = 2, PIN_PULL_UP = 3 << 2, PIN_STRONG = 3 << 8, PIN_OPEN_DRAIN = 6 << 8 };

ALWAYS_INLINE void pin_write(uint8_t pin, bool is_high) {
  if (is_high) GPIO_OUTSET(pin) = 1u << (pin & 31);
  else GPIO_OUTCLR(pin) = 1u << (pin & 31);
}

ALWAYS_INLINE bool pin_read(uint8_t pin) { return GPIO_IN(pin) >> (pin & 31) & 1; }

// From now on the event starts the task, with no help from the processor.
ALWAYS_INLINE void connect(uint8_t channel, volatile uint32_t *event, volatile uint32_t *task) {
  PPI_EEP(channel) = (uint32_t)event;
  PPI_TEP(channel) = (uint32_t)task;
  PPI_CHENSET = 1 << channel;
}

// The compiler must have written a buffer before DMA is started on it, and must read it afresh afterwards.
#define DMA_BARRIER() __asm__ volatile("" ::: "memory")

uint32_t square_root(uint32_t number);

void run_v2(void);
void run_v1(void);

// Milliseconds since power-on, as far as the drivers have been told of them.
extern uint32_t ticks;
// Lets every driver catch up. Whatever waits must keep calling it.
void drivers_poll(void);
// Until the next millisecond, or until the radio or the line has finished something.
void drivers_sleep(void);

void timer_start(void);
uint32_t timer_microseconds(void);
void timer_pause(uint32_t microseconds);

void serial_start(void);
void serial_poll(void);
// Starts on what has been written, unless the line is busy.
void serial_send(void);
bool serial_has_input(void);

// `phase` counts the milliseconds of a frame.
void matrix_start(void);
void matrix_tick(uint8_t phase, uint32_t lights);
uint8_t matrix_brightness(void);

// Gives what is to be lit.
uint32_t screen_tick(void);
void screen_display(int16_t number);

void switches_start(void);
void switches_tick(void);
void switch_watch(uint8_t port, bool is_wanted);
bool switch_is_closed(uint8_t port);

// Each port's pin. Only the first three are on the converter.
extern const uint8_t PORT_PINS[PORT_COUNT];
#define RING_COUNT 3

void converter_start(void);
void converter_watch(uint8_t ring, bool is_wanted);
uint8_t converter_percent(uint8_t ring);
// From the microphone's lowest to its highest in the last millisecond.
uint16_t converter_swing(void);

void microphone_wake(void);
void microphone_tick(uint8_t phase);
uint8_t microphone_loudness(void);

void thermometer_start(void);
void thermometer_tick(uint8_t phase);
int8_t thermometer_degrees(void);

void accelerometer_tick(uint8_t phase);
// In thousandths of gravity: to the right, away, and towards the face.
void tilt_feel(int16_t right, int16_t away, int16_t up);
int8_t tilt_right(void);

void pulses_tick(void);
void pulses_attach(uint8_t port, bool is_wanted);
// Waits until the PWM has given up a pin that is no longer wanted, at the end of its period.
void pulses_let_go(uint8_t port);
// 0 for no pulses.
void pulses_set(uint8_t port, uint16_t microseconds);

void pixels_tick(void);
void pixel_attach(uint8_t port, bool is_wanted);
void pixel_set(uint8_t port, uint8_t color, uint8_t power);

void speaker_start(void);
void speaker_tick(void);
// The speaker's pin is high for 0 to twice this of each period.
#define SPEAKER_MIDDLE 250
#define BLOCK_MS 4
#define BLOCK_SAMPLES (BLOCK_MS * SPEAKER_HERTZ / 1000)
bool voices_are_sounding(void);
// Adds the next block of every voice.
void voices_mix(int32_t *samples);

void radio_start(void);
void radio_poll(void);
void beams_tick(void);
// Gives false if the radio is busy. `bytes` are copied.
bool radio_send(uint8_t group, const void *bytes, uint8_t count);
void radio_tune(uint8_t group);
void beams_hear(uint8_t group, const uint8_t *bytes, uint8_t count);

#define BLANK 0xffffffff
bool flash_is_blank(const void *start, uint32_t bytes);
void flash_write(const void *address, uint32_t word);
// Erases a little more of a page, if it is its turn. Call it each millisecond until it gives true.
// `is_new` if no record has been finished there since the chip was flashed.
bool flash_prepare(const void *page, bool is_new);

void store_start(void);
void store_tick(void);
// Whether the saved program has this byte anywhere.
bool store_mentions(uint8_t byte);

void log_start(void);
void log_tick(void);
