/** This service's copies of the shows and objects that show-object-service owns. */
package dev.showboard.board.shows;
