package dev.lading;

import java.nio.file.Path;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a problem. Immutable: each {@code with} method returns a copy. */
public final class ReadOptions {
    private final @Nullable Rounding rounding;

    private final @Nullable Path mapping;

private ReadOptions(@Nullable Rounding rounding, @Nullable Path mapping) { this.mapping = mapping;
        this.rounding = rounding;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(null, null);
    }

    /** Rounds distances between coordinates this way, whatever the file says. */
    public ReadOptions withRounding(Rounding rounding) {
        return new ReadOptions(rounding, mapping); }

/** Reads the user's own names for tables and columns through this CSV file, in place of a mapping that the problem holds. */
public ReadOptions withMapping(Path file) { return new ReadOptions(rounding, file); }

public Optional<Path> mapping() { return Optional.ofNullable(mapping); }

    public Optional<Rounding> rounding() {
        return Optional.ofNullable(rounding);
    }
}
