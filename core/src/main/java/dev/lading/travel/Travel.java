package dev.lading.travel;

import dev.lading.Place;
import java.util.Optional;

/** What a problem says about the way between two places: its travel table, over its coordinates. */
public record Travel(Geometry geometry, TravelTable table) {
    /** One leg. Its time and cost are NaN where they follow from the vehicle's speed and rates. */
    public record Way(double distance, double time, double cost) {}

    /** The vehicle's way, or empty if there is none. */
    public Optional<Way> way(String vehicle, Place from, Place to) {
        int a = table.place(from.name());
        int b = table.place(to.name());
        int general = table.row(TravelTable.NONE, a, b);
        int own = table.row(table.vehicle(vehicle), a, b);
        double straight = geometry.distance(from, to);
        if (general == TravelTable.NONE
                && own == TravelTable.NONE
                && Double.isNaN(straight)
                && !from.name().equals(to.name())) {
            return Optional.empty();
        }
        double distance = table.figure(own, general, TravelTable.Field.DISTANCE);
        if (Double.isNaN(distance)) {
            distance = Double.isNaN(straight) ? 0 : straight;
        }
        return Optional.of(new Way(
                distance,
                table.figure(own, general, TravelTable.Field.TIME),
                table.figure(own, general, TravelTable.Field.COST)));
    }
}
