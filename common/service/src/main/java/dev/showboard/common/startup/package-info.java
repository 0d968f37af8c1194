/**
 * A service listens whether or not its servers are there, and takes up its database on the {@code join-database} thread
 * once that answers. trigger-service, whose taps need neither, uses only {@code Migration}.
 */
package dev.showboard.common.startup;
