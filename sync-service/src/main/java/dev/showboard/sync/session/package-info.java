/** Signs a browser in and out, and keeps its token in a cookie. */
package dev.showboard.sync.session;
