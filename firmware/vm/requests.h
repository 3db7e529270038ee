// Frames from the computer.
#pragma once
#include <stdbool.h>

// Reads what has arrived, up to the end of one frame, and obeys it. Gives true if it replied.
bool requests_poll(void);
