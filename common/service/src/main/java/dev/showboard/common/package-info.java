/** What every service runs on. This package makes beans of the framework-free core. */
package dev.showboard.common;
