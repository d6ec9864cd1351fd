package dev.lading;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input or usage. It holds every error that was found, not only the first. */
public final class InputException extends RuntimeException {
    private final List<Message> errors;
    private final List<Message> warnings;

    @Internal
    public InputException(List<Message> errors, List<Message> warnings) {
        super(errors.stream().map(Message::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
        this.warnings = List.copyOf(warnings);
    }

    @Internal
    public InputException(String source, String text) {
        this(List.of(new Message(source, 0, "", text)), List.of());
    }

    public List<Message> errors() {
        return errors;
    }

    /** The warnings found beside the errors; one of them may explain an error. */
    public List<Message> warnings() {
        return warnings;
    }
}
