/**
 * What the debug adapter needs of a VM beyond the public debugging API. It is exported to the
 * adapter alone, and promises nothing.
 */
package dev.scurry.adapter;
