/**
 * What a request passes before its resource: token, origin, limits, body and role. It runs on the HTTP event loops, and
 * every failure becomes a problem.
 */
package dev.showboard.common.http;
