/** Rectangles on a board's grid, and the rule that they never overlap. The client's geometry must agree with it. */
package dev.showboard.board.geometry;
