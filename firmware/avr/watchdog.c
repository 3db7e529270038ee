// Should the firmware ever hang, the watchdog lets go of the motors and starts it again.
#include "drivers.h"
#include <avr/wdt.h>

// Optiboot starts the firmware by way of the watchdog, which would otherwise bite again.
static __attribute__((used, naked, section(".init3"))) void disable_watchdog_at_start(void) {
  MCUSR = 0;
  wdt_disable();
}

// The first bite is an interrupt. Only a hang with interrupts off gets the second, which resets the chip.
void watchdog_start(void) {
  wdt_enable(WDTO_500MS);
  WDTCSR |= _BV(WDIE);
}

// A watchdog that has reset the chip stays on, at 16 ms. The old Nano's bootloader does not stop it, and so is itself
// reset for ever. This goes round the bootloader, and undoes by hand what the drivers' starts do not set.
ISR(WDT_vect) {
  PORTB = PORTC = PORTD = 0;
  DDRB = DDRC = DDRD = 0;
  TIMSK1 = TIMSK2 = TCCR2A = TCCR2B = PCMSK1 = PCMSK2 = 0;
  __asm__ volatile("jmp 0");
}
