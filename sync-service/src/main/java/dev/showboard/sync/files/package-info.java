/** The format of a show file, and the checks on one that is read. It knows nothing of the other services. */
package dev.showboard.sync.files;
