// What a broken computer might send.
#pragma once

// Noise, a sound frame with nonsense in it, or a load of random instructions.
void traffic_send_something(void);
void traffic_send_stop(void);
