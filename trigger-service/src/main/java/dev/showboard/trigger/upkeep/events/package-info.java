/** Follows the other services' events: into memory and the snapshot on a worker, then into the database. */
package dev.showboard.trigger.upkeep.events;
