package dev.lading.berths;

/** A vessel's part in transshipment. */
public enum VesselType {
    MOTHER,
    FEEDER
}
