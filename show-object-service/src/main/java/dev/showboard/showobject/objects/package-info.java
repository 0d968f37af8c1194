/**
 * What an object may be, and making, changing, listing and deleting objects. It runs on the database's event loop, so
 * long work moves to a worker.
 */
package dev.showboard.showobject.objects;
