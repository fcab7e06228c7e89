/**
 * What the operators and slot accesses of the language mean, in every case, on boxed values. The
 * library and the embedding API use them too.
 */
package dev.scurry.vm.operations;
