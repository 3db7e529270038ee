// Notes, sounds, melodies and rhythms: who plays them, and for how long.
#pragma once
#include "stack.h"

extern uint8_t music_tempo, music_volume, music_instrument;
void music_set_instrument(uint8_t number);

void music_note(Stack *stack, uint8_t pitch, int16_t ticks);
// Sound 0 is the chirp.
void music_sound(Stack *stack, uint8_t number);
// Plays the next part of a melody or rhythm. Its instruction runs again after each part, until none is left.
void music_play_on(Stack *stack, uint16_t routine, bool is_melody);

// From `parts/soundbox.c`. The ports of those that the running word reaches, with a warning if none can be heard.
uint8_t soundboxes_reached(Stack *stack);
// If not, the beeper plays the note.
bool soundboxes_take_note(Stack *stack);
