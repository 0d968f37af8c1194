/** The local folder and the snapshot files in it. Everything here blocks, so no event loop may call it. */
package dev.showboard.trigger.shows.disk;
