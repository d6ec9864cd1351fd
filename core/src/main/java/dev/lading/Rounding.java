package dev.lading;

/** How a distance between two pairs of coordinates is rounded. */
public enum Rounding {
    NONE,
    /** To the nearest integer, as TSPLIB defines {@code EUC_2D}. */
    NEAREST,
    /** Down to one decimal, as in the DIMACS challenge. */
    DIMACS;

    @Internal
    public double apply(double distance) {
        if (this == NONE) {
            return distance;
        }
        return this == NEAREST ? Math.floor(distance + 0.5) : Math.floor(distance * 10 + 1e-9) / 10;
    }
}
