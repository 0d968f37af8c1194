/**
 * Transactions, and what every service's database needs: housekeeping, true ages, LISTEN and NOTIFY. All transactions
 * run on one event loop, so their steps must not block.
 */
package dev.showboard.common.database;
