/**
 * Boards and their viewports. Every change takes a {@code LockedBoard} and ends in {@code BoardChanges}, which
 * publishes it. Transactions run on the database's event loop, so nothing here may block.
 */
package dev.showboard.board.boards;
