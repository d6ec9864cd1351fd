package dev.lading.road;

/** When a vehicle's wage starts to run. */
public enum PaidFrom {
    /** When it leaves the depot. */
    DEPARTURE,
    /** At the earliest time that it could leave. */
    SHIFT_START
}
