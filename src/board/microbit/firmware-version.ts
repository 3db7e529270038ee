/** What the shipped firmware says when it is greeted. Written by `npm run firmware`. */
export const FIRMWARE_VERSION = 0x27f9de19;
