package dev.lading;

import dev.lading.table.Names;
import dev.lading.table.TextFiles;
import java.util.List;
import java.util.Optional;

/** The registered planners. */
@Internal
public final class Planners {
    private static final List<Planner<?>> ALL = load();

    private Planners() {}

    /** A ServiceLoader would open every jar on the class path, which costs each run a tenth of a second. */
    private static List<Planner<?>> load() {
        return TextFiles.resource(Planner.class, "/META-INF/services/" + Planner.class.getName())
                .lines()
                .filter(line -> !line.isBlank())
                .<Planner<?>>map(Planners::make)
                .toList();
    }

    private static Planner<?> make(String type) {
        try {
            return Class.forName(type.strip())
                    .asSubclass(Planner.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " is no planner", e);
        }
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
