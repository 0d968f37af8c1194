/** Starts an installation in order and does its chores, on the main thread. A shutdown hook stops it. */
package dev.showboard.launcher.up;
