/** Serves the drivers' descriptions, and the OpenAPI and AsyncAPI documents, which it reads on worker threads. */
package dev.showboard.sync.documents;
