/**
 * Runs bytecode. {@link dev.scurry.vm.Instructions} defines what every instruction does, in terms
 * of {@link dev.scurry.vm.Slots}, {@link dev.scurry.vm.Operators} and their neighbours, which the
 * library and the embedding API use too. {@link dev.scurry.vm.FastLoop} only does the common cases
 * sooner. Nothing here touches the world outside.
 */
package dev.scurry.vm;
