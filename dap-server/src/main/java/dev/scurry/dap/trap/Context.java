package dev.scurry.dap.trap;

import dev.scurry.dap.breakpoint.Breakpoints;
import dev.scurry.dap.client.Client;

/**
 * What all the VMs share in which one program is debugged.
 *
 * @param usesToString whether previews may run a value's {@code _tostring}
 */
public record Context(
    Client client, Breakpoints breakpoints, Skipping skipping, boolean usesToString) {}
