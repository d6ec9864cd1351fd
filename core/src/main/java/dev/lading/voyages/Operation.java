package dev.lading.voyages;

/** What a ship does at a {@link PortCall}. */
public enum Operation {
    LOAD,
    DISCHARGE
}
