/**
 * Reads what a device has missed since its clock: at once when that is little, else in pages. It runs on the
 * database's event loop.
 */
package dev.showboard.sync.changes;
