/** Where the other services are, and how this one builds a REST client that may call them. */
package dev.showboard.sync.peers;
