package dev.showboard.common.drivers.hog;

/** Where a playback message carries its number. */
enum Dialect {
    /** {@code /hog/playback/go/0/15} with float 1. */
    ADDRESS,
    /** {@code /hog/playback/go/0} with int 15. */
    ARGUMENT,
    /** {@code /hog/playback/go/0} with the string "15". */
    STRING
}
