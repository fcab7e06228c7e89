/** What a debugger or a profiler can see of a running VM, and do to it. */
package dev.scurry.vm.debug;
