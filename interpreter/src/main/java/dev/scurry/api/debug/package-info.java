/**
 * What a debugger, a profiler or a coverage tool needs: events from a running script, and a view of
 * its calls and values. Start at {@link dev.scurry.api.debug.Debugger#attach}.
 *
 * <p>Unless it says otherwise, a method may be called only on the Java thread that runs the script:
 * from a listener, from a native function, or between calls. What describes code ({@link
 * dev.scurry.api.debug.Source}, {@link dev.scurry.api.debug.ScriptFunction} and {@link
 * dev.scurry.api.debug.Point}) can be read from any thread.
 */
package dev.scurry.api.debug;
