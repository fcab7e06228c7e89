/**
 * Writes the small subset of the JVM's class file format that the translator of hot functions
 * needs. It exists because the interpreter may have no dependencies, and knows nothing of Squirrel.
 */
package dev.scurry.vm.classfile;
