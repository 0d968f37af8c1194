/** The stored triggers: searching, exporting and retention. Rows are parsed on a worker thread. */
package dev.showboard.trigger.record.history;
