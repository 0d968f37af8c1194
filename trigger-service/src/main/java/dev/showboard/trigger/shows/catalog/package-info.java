/**
 * This service's copy of every show's objects and items: in memory for taps, in a snapshot for a start without the
 * database, and in the database. Any thread may read it; workers write it.
 */
package dev.showboard.trigger.shows.catalog;
