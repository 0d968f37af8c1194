/**
 * Sends each show's changes to devices, over a socket or on request. It runs on event loops, and a slow device never
 * holds up the others.
 */
package dev.showboard.sync.feed;
