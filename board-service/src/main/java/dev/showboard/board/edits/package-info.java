/** Adds, changes and removes items, all or nothing and once only. {@code EditOutcome} holds the rules. */
package dev.showboard.board.edits;
