package dev.lading;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a problem. Immutable: each {@code with} method returns a copy. */
public final class ReadOptions {
    private final @Nullable Rounding rounding;

    private ReadOptions(@Nullable Rounding rounding) {
        this.rounding = rounding;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(null);
    }

    /** Rounds distances between coordinates this way, whatever the file says. */
    public ReadOptions withRounding(Rounding rounding) {
        return new ReadOptions(rounding);
    }

    public Optional<Rounding> rounding() {
        return Optional.ofNullable(rounding);
    }
}
