/**
 * Objects from a file and to CSV: what columns and cells mean, and what an import would change. Files are read on a
 * worker thread, one at a time.
 */
package dev.showboard.showobject.files;
