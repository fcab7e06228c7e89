/**
 * Runs a project on its platform's stand-ins: builds the declared API in a VM, gives the stand-in
 * scripts their kit, and keeps virtual time. The language server never comes here.
 */
package dev.scurry.platform.run;
