/** Reads CSV, workbooks and Hog XML as rows of text, knowing nothing of objects. It blocks. */
package dev.showboard.showobject.tables;
