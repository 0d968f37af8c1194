/** Shows, their drafts and their limits. Every change to a show or its objects first locks the show's row. */
package dev.showboard.showobject.shows;
