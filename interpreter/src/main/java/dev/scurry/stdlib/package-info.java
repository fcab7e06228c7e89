/**
 * The built-in functions: the base library, the default delegates, and blob, io, system, math and
 * string. {@link dev.scurry.stdlib.StandardLibrary} installs them, {@link dev.scurry.stdlib.Loader}
 * turns files into closures, and all that they do outside the VM goes through a {@link
 * dev.scurry.stdlib.Host}.
 *
 * <p>Each library is an enum of functions. They are listed in the order in which the C interpreter
 * registers them, because that decides the order of the root table. Installing runs at every start,
 * so it uses no lambdas, streams or regular expressions.
 */
package dev.scurry.stdlib;
