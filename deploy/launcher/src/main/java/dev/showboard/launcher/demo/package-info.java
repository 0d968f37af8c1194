/** Makes the demo show at the first start, through the public API. */
package dev.showboard.launcher.demo;
