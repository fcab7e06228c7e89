package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.VariablePlace;

/** A data breakpoint. */
public record Watchpoint(Trigger trigger, String dataId, String name, VariablePlace place) {}
