/** The {@code javax.script} engine named {@code squirrel}. Hosts find it as a service. */
package dev.scurry.script;
