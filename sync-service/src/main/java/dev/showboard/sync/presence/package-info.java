/** Notes when each device was last there, from this service's sockets and from what the other services have seen. */
package dev.showboard.sync.presence;
