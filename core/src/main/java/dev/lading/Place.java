package dev.lading;

import org.jspecify.annotations.Nullable;

/**
 * Where a row of a problem is.
 *
 * @param name the name that the travel table knows it by
 * @param position its coordinates, if it has any
 */
public record Place(String name, @Nullable Position position) {
    /** Coordinates. All of one problem's are of the same type. */
    public sealed interface Position {}

    /** A point on a plane. */
    public record Plane(double x, double y) implements Position {}

    /** A point on the Earth, in degrees. */
    public record Globe(double lat, double lon) implements Position {}
}
