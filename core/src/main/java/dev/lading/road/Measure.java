package dev.lading.road;

/** What else goods take up in a vehicle, besides their plain demand. Each has a capacity of its own. */
public enum Measure {
    WEIGHT,
    VOLUME,
    PALLETS
}
