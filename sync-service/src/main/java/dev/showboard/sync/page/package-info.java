/** Serves the web client's page, with its Content-Security-Policy. */
package dev.showboard.sync.page;
