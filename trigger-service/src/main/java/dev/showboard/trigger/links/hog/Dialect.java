package dev.showboard.trigger.links.hog;

import io.quarkus.runtime.annotations.RegisterForReflection;

/** Where a playback message carries its number. */
@RegisterForReflection
public enum Dialect {
    /** {@code /hog/playback/go/0/15} with float 1. */
    ADDRESS,
    /** {@code /hog/playback/go/0} with int 15. */
    ARGUMENT
}
