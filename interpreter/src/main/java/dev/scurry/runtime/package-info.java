/**
 * The values that scripts work with, and compiled functions. Nothing here runs script code: an
 * operation that may reach a metamethod belongs to {@code vm}.
 *
 * <p>A value is an {@code Object}: {@link dev.scurry.runtime.Null#NULL}, one of the two {@code
 * Boolean} constants, a {@code Long}, a {@code Float} (see {@link dev.scurry.runtime.Numbers}), a
 * {@link dev.scurry.runtime.SqString} or a {@link dev.scurry.runtime.HeapObject}. Java's {@code
 * null} is never a value; it means "absent".
 */
package dev.scurry.runtime;
