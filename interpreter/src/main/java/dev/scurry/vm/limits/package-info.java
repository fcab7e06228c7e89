/** The steps, time and memory that a call from the host may use, and who may make one. */
package dev.scurry.vm.limits;
