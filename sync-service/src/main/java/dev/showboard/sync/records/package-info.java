/**
 * Turns events into each show's records, stamped with the show's clock. It runs on the database's event loop, under
 * the show's row lock.
 */
package dev.showboard.sync.records;
