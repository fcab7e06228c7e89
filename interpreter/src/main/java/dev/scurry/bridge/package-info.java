/**
 * The way from the public API's objects to the VM's, for the parts of Scurry that lie outside the
 * package {@code dev.scurry.api}. It is not exported.
 */
package dev.scurry.bridge;
