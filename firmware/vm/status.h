// Tells the computer which stacks are running and where, what the sensors read, and whether all is saved.
#pragma once

void status_report(void);
// Reports soon after a change, and now and then without one.
void status_poll(void);
