package dev.showboard.sync.changes;

/** What follows a device's clock: at hand if it is short, and otherwise still to be read. */
public sealed interface Reading permits Changes, LongChanges {}
