/** The routes through which sync-service asks how this service is, and which devices have called it. */
package dev.showboard.board.vitals;
