/**
 * The way from the public API's objects to the VM's, for the parts of Scurry that lie above {@code
 * dev.scurry.api}. The API does not know of it, and hosts cannot reach it.
 */
package dev.scurry.bridge;
