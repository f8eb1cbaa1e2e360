// What one log holds at most.
export const MAX_LINES = 20_000;
export const MAX_CHARACTERS = 16_000_000;
export const MAX_MESSAGE_LENGTH = MAX_CHARACTERS / 4;
