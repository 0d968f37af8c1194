/** Which tokens are in use, so that sync-service can list even one that a restored database never heard of. */
package dev.showboard.common.callers;
