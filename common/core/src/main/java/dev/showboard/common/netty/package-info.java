/**
 * The way from a Vert.x connection to the Netty channel under it, for the services and the front door. Nothing else in
 * this jar needs Vert.x, so a subscriber does not get it.
 */
package dev.showboard.common.netty;
