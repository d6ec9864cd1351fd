package dev.lading.road.rules;

import dev.lading.road.search.RoadTask;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A task's vehicles one by one, and the depots that each may set out from. */
public final class Garage {
    private final List<Base> all;

    /** By kind and depot; null where it may not set out. */
    private final @Nullable Base[][] bases;

    private final Map<Integer, Base> firstOfKind = new LinkedHashMap<>();

    public Garage(RoadTask task) {
        all = Base.all(task, false);
        bases = new Base
                [all.stream().mapToInt(base -> base.kind().index() + 1).max().orElse(0)]
                [task.roads().depots().size()];
        for (Base base : all) {
            bases[base.kind().index()][base.depot()] = base;
            firstOfKind.putIfAbsent(base.kind().index(), base);
        }
    }

    List<Base> bases() {
        return all;
    }

    /** Each vehicle of a role, at the first depot that it may use. */
    public List<Base> vehicles(int role) {
        return firstOfKind.values().stream()
                .filter(base -> base.member().role() == role)
                .flatMap(base -> Collections.nCopies(base.kind().rows().size(), base).stream())
                .toList();
    }

    /** The vehicle at this depot if it may use it, and else where it is. */
    public Base at(Base vehicle, int depot) {
        return Objects.requireNonNullElse(bases[vehicle.kind().index()][depot], vehicle);
    }
}
