package dev.lading.network;

/** What a vehicle does that is early. */
public enum Waiting {
    /** It waits for the order's hard window. */
    WINDOW,
    /** It waits for the preferred window too. */
    PREFERRED,
    /** It serves on arrival, and so may not come before the hard window. */
    NEVER
}
