/** A board's picture, as SVG. It is drawn on a worker thread, since a large board takes a while. */
package dev.showboard.board.thumbnails;
