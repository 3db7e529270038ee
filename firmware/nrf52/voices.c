// Notes and sounds, from samples that Katydid's synthesiser made. A note is its instrument's sample, faster or slower.
#include "drivers.h"
#include "music.h"
#include <stddef.h>

#define VOICE_COUNT 8
#define BEEPER (SOUND_COUNT + 1)
// A note fades over its last blocks, so that two of the same pitch are heard as two.
#define FADING_BLOCKS 4
#define FULL_GAIN 256

typedef struct {
  uint32_t start;
  // One that can be held goes round its last `loop` samples.
  uint16_t length, loop, ms;
  uint8_t pitch;
} Sound;

typedef struct {
  const Sound *sound;
  // In 65536ths of a sample.
  uint32_t place, step;
  uint32_t blocks_left;
  uint16_t gain;
  uint8_t track;
  bool is_beeper;
} Voice;

static const int8_t SAMPLES[] = SAMPLE_TABLE;
// The chirp, the Sound Box's, and the beeper's note.
static const Sound SOUNDS[] = SOUND_TABLE;
// For each number of semitones above a sample's own pitch, from -100.
static const uint32_t STEPS[] = STEP_TABLE;
static const uint16_t GAINS[] = VOLUME_TABLE;

static Voice voices[VOICE_COUNT];
static uint8_t sounding;
#define EACH_VOICE(voice) for (Voice *voice = voices; voice < voices + sounding; voice++)

static void cut_off(Voice *voice) {
  if (voice->blocks_left > 2) voice->blocks_left = 2;
}

static void play(uint8_t track, bool is_beeper, const Sound *sound, uint8_t pitch, uint32_t ms) {
  Voice *nearest_its_end = voices;
  EACH_VOICE(voice) {
    if (is_beeper && voice->is_beeper) cut_off(voice);
    if (voice->blocks_left < nearest_its_end->blocks_left) nearest_its_end = voice;
  }
  *(sounding < VOICE_COUNT ? &voices[sounding++] : nearest_its_end) = (Voice){
      sound, 0, STEPS[HIGHEST_PITCH + pitch - sound->pitch], ms / BLOCK_MS + 1,
      is_beeper ? FULL_GAIN : GAINS[music_volume], track, is_beeper};
}

void tone_note(uint8_t track, uint8_t ports, uint8_t pitch, uint32_t ms) {
  play(track, !ports, &SOUNDS[ports ? music_instrument : BEEPER], pitch, ms);
}

void tone_sound(uint8_t track, uint8_t ports, uint8_t sound) {
  play(track, !ports, &SOUNDS[sound], SOUNDS[sound].pitch, SOUNDS[sound].ms);
}

void tone_cut_off(uint8_t track) {
  EACH_VOICE(voice) if (voice->track == track) cut_off(voice);
}

void tone_silence(void) { EACH_VOICE(voice) cut_off(voice); }

bool voices_are_sounding(void) { return sounding > 0; }

// Gives false once it is over.
static NOINLINE bool mix(Voice *voice, int32_t *to) {
  const Sound *sound = voice->sound;
  const int8_t *samples = SAMPLES + sound->start;
  uint32_t place = voice->place, step = voice->step, end = (uint32_t)sound->length << 16;
  int32_t gain = voice->gain;
  if (voice->blocks_left <= FADING_BLOCKS) gain = gain * (voice->blocks_left - 1) / FADING_BLOCKS;
  for (const int32_t *last = to + BLOCK_SAMPLES; to < last; place += step) {
    if (__builtin_expect(place >= end, 0)) {
      if (!sound->loop) return false;
      place -= (uint32_t)sound->loop << 16;
    }
    *to++ += samples[place >> 16] * gain;
  }
  voice->place = place;
  return --voice->blocks_left > 1;
}

void voices_mix(int32_t *samples) {
  for (uint8_t place = sounding; place-- > 0;) {
    if (!mix(&voices[place], samples)) voices[place] = voices[--sounding];
  }
}
