package dev.lading.replan;

import dev.lading.table.Timeline;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a search must keep of the plan that it starts from.
 *
 * @param now what began before this stays; minus infinity if nothing has
 * @param price for each item that changes its carrier
 * @param items those that keep their carriers, the items of sealed carriers among them
 * @param sealed the carriers that keep their items in turn, and get no others
 * @param moves by item, the carrier that it is to have
 * @param released the items whose holds cannot be kept, and so no longer count
 */
public record Holds(
        double now,
        double price,
        Set<String> items,
        Set<String> sealed,
        Map<String, String> moves,
        Set<String> released) {
    public static final Holds NONE = new Holds(Double.NEGATIVE_INFINITY, 0, Set.of(), Set.of(), Map.of(), Set.of());

    /** Whether the earlier plan is more than a start. */
    public boolean bind() {
        return price > 0 || locks();
    }

    boolean locks() {
        return hasPast() || !items.isEmpty() || !moves.isEmpty();
    }

    public boolean hasPast() {
        return now > Double.NEGATIVE_INFINITY;
    }

    /** Whether something that befell the item at this time stays. */
    public boolean isPast(String item, double time) {
        return time < now && !released.contains(item);
    }

    public boolean isLocked(String item) {
        return items.contains(item) && !released.contains(item) && !moves.containsKey(item);
    }

    public Optional<String> target(String item) {
        return released.contains(item) ? Optional.empty() : Optional.ofNullable(moves.get(item));
    }

    /** By how much a time in a plan's file may differ from the one that it was planned with. */
    public static double rounding(Timeline timeline) {
        return timeline.precision() + 6e-4;
    }

    Holds releasing(Collection<String> ids) {
        return new Holds(
                now,
                price,
                items,
                sealed,
                moves,
                Stream.concat(released.stream(), ids.stream()).collect(Collectors.toUnmodifiableSet()));
    }
}
