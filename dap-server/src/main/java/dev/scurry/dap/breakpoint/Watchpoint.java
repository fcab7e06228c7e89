package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.Place;

/** A data breakpoint. */
public record Watchpoint(Trigger trigger, String dataId, String name, Place place) {}
