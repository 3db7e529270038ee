/** What the shipped firmware says when it is greeted. Written by `npm run firmware`. */
export const FIRMWARE_VERSION = 0xa78d9bd6;
