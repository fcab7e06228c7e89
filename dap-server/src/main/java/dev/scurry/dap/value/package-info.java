/**
 * Shows values and evaluates code, on the script's thread. Only {@link
 * dev.scurry.dap.value.TimedEvaluator} can make script code run.
 */
package dev.scurry.dap.value;
