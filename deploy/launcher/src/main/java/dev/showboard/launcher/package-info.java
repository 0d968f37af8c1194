/**
 * The command line of the launcher, which runs a whole installation on one machine. Each command is in the package of
 * its feature, and nothing depends on this one.
 */
package dev.showboard.launcher;
