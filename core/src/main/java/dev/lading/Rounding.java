package dev.lading;

/** How a distance between two pairs of coordinates is rounded. */
public enum Rounding {
    NONE,
    /** To the nearest integer, as TSPLIB defines {@code EUC_2D}. */
    NEAREST,
    /** Down to one decimal, as in the DIMACS challenge. */
    DIMACS,
    /** Up to an integer, as in Prodhon's location-routing files. */
    UP;

    /** The most that it takes off a distance. */
    @Internal
    public double mostLost() {
        return this == NEAREST ? 0.5 : this == DIMACS ? 0.1 : 0;
    }

    @Internal
    public double apply(double distance) {
        if (this == UP) {
            return Math.ceil(distance - 1e-9);
        }
        if (this == NONE) {
            return distance;
        }
        return this == NEAREST ? Math.floor(distance + 0.5) : Math.floor(distance * 10 + 1e-9) / 10;
    }
}
