/** Consumes show-object-service's events: keeps the copies current, and removes what a deletion leaves behind. */
package dev.showboard.board.cascade;
