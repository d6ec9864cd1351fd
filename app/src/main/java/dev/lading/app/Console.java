package dev.lading.app;

import dev.lading.Cancellation;
import dev.lading.Message;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * What a command has of the process that it runs in.
 *
 * @param terminal whether a person is watching standard error
 * @param uptime how long the process has run, which counts against {@code --time}
 * @param interruption starts to listen for Ctrl-C
 */
record Console(
        PrintWriter out,
        PrintWriter err,
        boolean terminal,
        Supplier<Duration> uptime,
        Supplier<Cancellation> interruption) {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** Prints a line in which users' text cannot move the cursor or recolour the terminal. */
    static void line(PrintWriter stream, String text) {
        stream.println(CONTROL.matcher(text).replaceAll(" "));
    }

    void say(String text) {
        line(out, text);
    }

    void warn(List<Message> warnings) {
        warnings.forEach(warning -> line(err, "warning: " + warning));
        err.flush();
    }

    void error(String text) {
        line(err, "error: " + text);
    }
}
