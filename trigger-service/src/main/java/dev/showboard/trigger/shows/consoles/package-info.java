/**
 * Each show's consoles: their settings, their backups, and which objects each receives. Changes run one at a time on
 * {@code console-changes}; any thread may read the directory.
 */
package dev.showboard.trigger.shows.consoles;
