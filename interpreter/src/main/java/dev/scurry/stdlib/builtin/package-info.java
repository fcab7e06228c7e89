/** What every built-in has: a name, its parameters and its releases, and the way into a VM. */
package dev.scurry.stdlib.builtin;
