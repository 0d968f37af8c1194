/** Exports, imports and duplicates whole shows through their owners' APIs. One runs at a time, on a worker thread. */
package dev.showboard.sync.transfers;
