// Key presses on a Hog's front panel, as oscdump prints them.

export const down = (key: string) => `/hog/hardware/${key} f 1.000000`;
export const up = (key: string) => `/hog/hardware/${key} f 0.000000`;
export const press = (...keys: string[]) => keys.flatMap((key) => [down(key), up(key)]);

/** Clears the command line, types the keys and enters them. */
export const typed = (...keys: string[]) => press("backspace", "backspace", ...keys, "enter");
