/** Stores items. They are read and written in sets, so an edit costs what it touches, whatever its board's size. */
package dev.showboard.board.items;
