/** Serves the OpenAPI and AsyncAPI documents. It reads files, so it runs on worker threads. */
package dev.showboard.sync.documents;
