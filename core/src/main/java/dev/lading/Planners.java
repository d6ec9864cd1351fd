package dev.lading;

import dev.lading.table.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The registered planners. */
@Internal
public final class Planners {
    private static final List<Planner<?>> ALL = load();

    private Planners() {}

    private static List<Planner<?>> load() {
        List<Planner<?>> all = new ArrayList<>();
        for (Planner<?> planner : ServiceLoader.load(Planner.class, Planner.class.getClassLoader())) {
            all.add(planner);
        }
        return List.copyOf(all);
    }

    /** In the order of registration. The first is the default. */
    public static List<Planner<?>> all() {
        return ALL;
    }

    static Optional<Planner<?>> named(String kind) {
        return ALL.stream()
                .filter(planner -> planner.schema().kind().equals(Names.key(kind)))
                .findFirst();
    }

    /** The planner that a user has named. */
    public static Planner<?> require(String kind) {
        return named(kind).orElseThrow(() -> new InputException("kind", unknown(kind)));
    }

    /** Whether any planner reads a table of this name. */
    public static boolean isTable(String name) {
        return Names.key(name).equals("settings")
                || ALL.stream().anyMatch(planner -> planner.schema().table(name).isPresent());
    }

    static String unknown(String kind) {
        return Names.quoted(kind) + " is not a kind of problem; write " + Names.alternatives(Lading.kinds());
    }
}
