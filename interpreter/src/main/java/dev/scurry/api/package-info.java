/**
 * Embeds Squirrel in a Java program. Start at {@link dev.scurry.api.Squirrel}.
 *
 * <p>There are two ways to work with a VM, and they mix freely:
 *
 * <ul>
 *   <li>the short way passes Java objects in and gets {@link dev.scurry.api.Value}s back, and
 *       registers lambdas as {@link dev.scurry.api.HostFunction}s and Java types through a {@link
 *       dev.scurry.api.ClassBuilder};
 *   <li>the {@link dev.scurry.api.ValueStack} offers all that the C API does, in the same manner.
 * </ul>
 *
 * <p>A script's failure is a {@link dev.scurry.api.SquirrelException}. A host's mistake is a {@link
 * dev.scurry.api.WrongTypeException} or one of the JDK's exceptions. The VM stays usable after
 * both.
 */
package dev.scurry.api;
