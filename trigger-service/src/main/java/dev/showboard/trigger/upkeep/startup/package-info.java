/** Starts from the snapshots, then joins PostgreSQL on the {@code join-database} thread once it answers. */
package dev.showboard.trigger.upkeep.startup;
