/** Users' text, made safe for CSV cells and download names. */
package dev.showboard.common.text;
