/**
 * REST clients of the services that own a show's objects, boards and consoles. Every call blocks, so only worker
 * threads may make one.
 */
package dev.showboard.sync.owners;
