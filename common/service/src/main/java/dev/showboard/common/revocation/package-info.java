/** Which devices are revoked: in memory for every request, and in the database for the next start. */
package dev.showboard.common.revocation;
